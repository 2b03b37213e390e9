// The right panel: traces, ties or the pairs of one step, on one upright
// scale of opinion.
"use strict";
{
  const { INK, mix, opinionColour } = Playground;
  const RULER_WIDTH = 18;
  const TICKS = [0, 100, 1000, 10_000, 100_000]; // the steps that the time axis names
  const FIRST_SPAN = 400; // in knees: the axis starts this long, and grows with the run

  /**
   * Draw the scale of opinion.
   * Returns the area beside it, and its opinions' heights.
   */
  function drawScale(pen) {
    const left = 40; // leaves room for the scale and its numbers
    const right = pen.width - 4;
    const top = 12;
    const bottom = pen.height - 36; // leaves room for the steps and the caption
    const height = (opinion) => mix(bottom, top, opinion);
    const paint = pen.opinionPaint(bottom, top);
    pen.box(24, top, 6, bottom - top, paint);
    for (const opinion of [0, 0.5, 1]) {
      const y = height(opinion);
      pen.text(opinion, { x: 19, y }, { align: "right" });
      pen.box(left, y - 0.5, right - left, 1, INK.faint);
    }
    return { left, right, bottom, height, paint };
  }

  /**
   * Bars as long as the thresholds, to hold against the gaps.
   * Returns the area left.
   */
  function drawRulers(pen, area, { C, beta, K }) {
    const rulers = [];
    if (K > 0) rulers.push({ symbol: "C", length: C });
    if (beta < 1) rulers.push({ symbol: "β", length: beta });
    for (const [k, { symbol, length }] of rulers.entries()) {
      const x = area.right - 5 - k * RULER_WIDTH;
      const low = area.height(0);
      const high = area.height(length);
      pen.box(x - 0.75, high, 1.5, low - high, INK.soft);
      for (const y of [low, high]) pen.box(x - 4, y - 0.75, 8, 1.5, INK.soft);
      pen.text(symbol, { x, y: low + 13 }, { font: "italic 13px" });
    }
    return { ...area, right: area.right - 2 * RULER_WIDTH - 8 };
  }

  function drawCaption(pen, area, caption) {
    pen.text(caption, { x: (area.left + area.right) / 2, y: area.bottom + 29 });
  }

  /**
   * Where opinions cannot move there are no traces, so show the gap across each tie.
   */
  function drawGaps(pen, area, { world }) {
    for (const tie of world.ties) {
      const opinions = tie.map((node) => world.x[node]);
      const midpoint = (opinions[0] + opinions[1]) / 2;
      const x = mix(area.left, area.right, midpoint);
      const ends = opinions.map((opinion) => ({ x, y: area.height(opinion) }));
      if (world.isDiscordant(tie)) {
        pen.line(ends, INK.soft, { dash: [3, 3], alpha: 0.35 });
      } else {
        pen.line(ends, area.paint, { width: 1.5 });
      }
      for (const [k, end] of ends.entries()) {
        pen.disc(end, 2, opinionColour(opinions[k]));
      }
    }
    drawCaption(pen, area, "a line joins two friends’ opinions");
  }

  /** Everyone's opinion over time. */
  function drawTraces(pen, area, scene) {
    const { world, knee } = scene;
    const span = Math.max(scene.time(FIRST_SPAN * knee), scene.time());
    const across = (time) => mix(area.left, area.right, time / span);
    for (const steps of TICKS.filter((tick) => tick === 0 || tick > knee)) {
      if (scene.time(steps) > span) break;
      const label = steps < 1000 ? steps : `${steps / 1000}k`;
      pen.text(label, { x: across(scene.time(steps)), y: area.bottom + 13 });
    }
    drawCaption(pen, area, "steps (logarithmic scale)");
    const frames = [...scene.frames, { time: scene.time(), x: world.x }];
    for (const [node, opinion] of world.x.entries()) {
      const points = frames.map(({ time, x }) => ({
        x: across(time),
        y: area.height(x[node]),
      }));
      pen.line(points, area.paint, { alpha: 0.55 });
      pen.disc(points.at(-1), 2.5, opinionColour(opinion));
    }
  }

  /**
   * The columns of a step: the pair in each, the reach of its first node, and its look.
   */
  function columnsOf({ explained: { cuts, meetings }, world: { rules } }) {
    const ofCut = ({ node, dropped, joined }) => [
      {
        pair: [node, dropped],
        reach: rules.beta,
        label: "cut",
        colour: INK.dark,
        dash: [5, 4],
      },
      { pair: [node, joined], reach: 0, label: "join", colour: INK.new },
    ];
    const ofMeeting = ({ i, j, moved, after }) => ({
      pair: [i, j],
      reach: rules.C,
      after: moved ? after : null,
      label: moved ? "move" : "stay",
      colour: moved ? INK.dark : INK.tie,
    });
    return [...cuts.flatMap(ofCut), ...meetings.map(ofMeeting)];
  }

  /** One pair, over a grey band as wide as its reach. `x` is the column's middle. */
  function drawColumn(pen, area, scene, column, { x, width }) {
    const { pair, reach, after, label, colour, dash } = column;
    const radius = Math.max(6, Math.min(10, width / 4.4));
    const { before } = scene.explained;
    const high = area.height(Math.min(1, before[pair[0]] + reach));
    const low = area.height(Math.max(0, before[pair[0]] - reach));
    pen.box(x - 2 * radius, high, 4 * radius, low - high, INK.faint);
    const people = pair.map((node, side) => {
      let opinion = before[node];
      let isReplaced = false; // by a later move of the same step
      if (after) {
        opinion = mix(before[node], after[side], scene.revealed);
        isReplaced = after[side] !== scene.world.x[node];
      }
      return {
        node,
        opinion,
        isReplaced,
        x: side === 0 ? x - radius : x + radius,
        y: area.height(opinion),
      };
    });
    pen.line(people, colour, { width: 2.5, dash });
    for (const person of people) {
      const was = before[person.node];
      pen.disc({ x: person.x, y: area.height(was) }, radius, opinionColour(was), 0.3);
      pen.person(person, person.node, person.opinion, {
        radius,
        faded: person.isReplaced,
      });
    }
    const readable = colour === INK.tie ? INK.soft : colour; // a tie's grey is too pale
    const style = { colour: readable, font: `${radius + 2}px` };
    pen.text(label, { x, y: area.bottom + 22 }, style);
  }

  function drawPairs(pen, area, scene) {
    const columns = columnsOf(scene);
    const width = (area.right - area.left) / columns.length;
    for (const [k, column] of columns.entries()) {
      const x = area.left + (k + 0.5) * width;
      drawColumn(pen, area, scene, column, { x, width });
    }
  }

  function drawOpinions(pen, scene) {
    const { rules } = scene.world;
    const area = drawScale(pen);
    if (scene.explained) drawPairs(pen, area, scene);
    else if (rules.K === 0) drawGaps(pen, drawRulers(pen, area, rules), scene);
    else drawTraces(pen, drawRulers(pen, area, rules), scene);
  }

  window.Playground = { ...window.Playground, drawOpinions };
}
