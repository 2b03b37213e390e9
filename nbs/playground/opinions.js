// The right panel: traces, ties or the pairs of one step, on the same upright scale of opinion.
"use strict";
{
  const { INK, mix, opinionColour } = Playground;
  const RULER_WIDTH = 18;
  const TICKS = [0, 100, 1000, 10_000, 100_000];

  /** Draw the scale of opinion. Returns the area beside it, and the height of an opinion there. */
  function drawScale(pen) {
    const [left, right, top, bottom] = [40, pen.width - 4, 12, pen.height - 36];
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

  /** Bars as long as the thresholds, to hold against the gaps. Returns the area that is left. */
  function drawRulers(pen, area, { C, beta, K }) {
    const rulers = [K > 0 && ["C", C], beta < 1 && ["β", beta]].filter(Boolean);
    for (const [k, [symbol, length]] of rulers.entries()) {
      const x = area.right - 5 - k * RULER_WIDTH;
      const [low, high] = [area.height(0), area.height(length)];
      pen.box(x - 0.75, high, 1.5, low - high, INK.soft);
      for (const y of [low, high]) pen.box(x - 4, y - 0.75, 8, 1.5, INK.soft);
      pen.text(symbol, { x, y: low + 13 }, { font: "italic 13px" });
    }
    return { ...area, right: area.right - 2 * RULER_WIDTH - 8 };
  }

  function drawCaption(pen, area, caption) {
    pen.text(caption, { x: (area.left + area.right) / 2, y: area.bottom + 29 });
  }

  /** Where opinions cannot move there are no traces to see, so show the gap across each tie. */
  function drawGaps(pen, area, { world }) {
    for (const tie of world.ties) {
      const opinions = tie.map((node) => world.x[node]);
      const x = mix(area.left, area.right, mix(...opinions, 0.5));
      const ends = opinions.map((opinion) => ({ x, y: area.height(opinion) }));
      if (world.isDiscordant(tie)) pen.line(ends, INK.soft, { dash: [3, 3], alpha: 0.35 });
      else pen.line(ends, area.paint, { width: 1.5 });
      for (const [k, end] of ends.entries()) pen.disc(end, 2, opinionColour(opinions[k]));
    }
    drawCaption(pen, area, "a line joins two friends’ opinions");
  }

  function drawTraces(pen, area, scene) {
    const { world, knee } = scene;
    const span = Math.max(scene.time(400 * knee), scene.time());
    const across = (time) => mix(area.left, area.right, time / span);
    for (const steps of TICKS.filter((tick) => tick === 0 || tick > knee)) {
      if (scene.time(steps) > span) break;
      const label = steps < 1000 ? steps : `${steps / 1000}k`;
      pen.text(label, { x: across(scene.time(steps)), y: area.bottom + 13 });
    }
    drawCaption(pen, area, "steps (logarithmic scale)");
    const frames = [...scene.frames, { time: scene.time(), x: world.x }];
    for (const [node, opinion] of world.x.entries()) {
      const points = frames.map(({ time, x }) => ({ x: across(time), y: area.height(x[node]) }));
      pen.line(points, area.paint, { alpha: 0.55 });
      pen.disc(points.at(-1), 2.5, opinionColour(opinion));
    }
  }

  /** The columns of a step: who is in each, how far the first of them reaches, and its look. */
  function columnsOf({ explained: { cuts, meetings }, world: { rules } }) {
    const ofCut = ({ node, dropped, joined }) => [
      { pair: [node, dropped], reach: rules.beta, label: "cut", colour: INK.dark, dash: [5, 4] },
      { pair: [node, joined], reach: 0, label: "join", colour: INK.new },
    ];
    const ofMeeting = ({ i, j, moved, after }) => ({
      pair: [i, j],
      reach: rules.C,
      after: moved && after,
      label: moved ? "move" : "stay",
      colour: moved ? INK.dark : INK.tie,
    });
    return [...cuts.flatMap(ofCut), ...meetings.map(ofMeeting)];
  }

  function drawColumn(pen, area, scene, { pair, reach, after, label, colour, dash }, x, width) {
    const radius = Math.max(6, Math.min(10, width / 4.4));
    const { before } = scene.explained;
    const high = area.height(Math.min(1, before[pair[0]] + reach));
    const low = area.height(Math.max(0, before[pair[0]] - reach));
    pen.box(x - 2 * radius, high, 4 * radius, low - high, INK.faint);
    const people = pair.map((node, side) => {
      const opinion = after ? mix(before[node], after[side], scene.revealed) : before[node];
      const isReplaced = after && after[side] !== scene.world.x[node];
      return {
        node,
        opinion,
        isReplaced,
        x: x + (side ? radius : -radius),
        y: area.height(opinion),
      };
    });
    pen.line(people, colour, { width: 2.5, dash });
    for (const person of people) {
      const was = before[person.node];
      pen.disc({ x: person.x, y: area.height(was) }, radius, opinionColour(was), 0.3);
      pen.person(person, person.node, person.opinion, { radius, faded: person.isReplaced });
    }
    const style = { colour: colour === INK.tie ? INK.soft : colour, font: `${radius + 2}px` };
    pen.text(label, { x, y: area.bottom + 22 }, style);
  }

  function drawPairs(pen, area, scene) {
    const columns = columnsOf(scene);
    const width = (area.right - area.left) / columns.length;
    for (const [k, column] of columns.entries()) {
      drawColumn(pen, area, scene, column, area.left + (k + 0.5) * width, width);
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
