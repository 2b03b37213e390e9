// The left panel: people and their ties.
"use strict";
{
  const { INK, mix, opinionColour } = Playground;

  const MARGIN = 14; // around the network
  const ROOMY = 280; // a panel that is larger than this gets larger dots
  const BADGE_DISTANCE = 28; // between the centres of two numbered dots
  const FADED = 0.3; // the opacity of everyone else, while a step is explained

  /** `at` holds each node's place in pixels, here and below. */
  function drawEveryone(pen, world, at, alpha) {
    for (const tie of world.ties) {
      const ends = tie.map((node) => at[node]);
      if (world.isDiscordant(tie)) {
        pen.line(ends, INK.soft, { dash: [3, 3], alpha: 0.7 * alpha });
      } else {
        pen.line(ends, INK.tie, { alpha: 0.8 * alpha });
      }
    }
    const radius = Math.min(pen.width, pen.height) > ROOMY ? 5 : 4;
    for (const [node, opinion] of world.x.entries()) {
      pen.disc(at[node], radius + 1, "white", alpha);
      pen.disc(at[node], radius, opinionColour(opinion), alpha);
    }
  }

  /**
   * The old tie stays as a dashed line, while its loose end swings over to
   * the new friend.
   */
  function drawCut(pen, { node, dropped, joined }, at, revealed) {
    const end = {
      x: mix(at[dropped].x, at[joined].x, revealed),
      y: mix(at[dropped].y, at[joined].y, revealed),
    };
    pen.line([at[node], at[dropped]], INK.dark, { width: 2, dash: [5, 4] });
    pen.line([at[node], end], INK.new, { width: 3.5 });
  }

  /** Nudge these points apart, until their numbers can be read. */
  function spread(points, distance) {
    for (const a of points) {
      for (const b of points) {
        const apart = Math.hypot(a.x - b.x, a.y - b.y);
        if (apart === 0 || apart >= distance) continue;
        a.x = mix(b.x, a.x, distance / apart);
        a.y = mix(b.y, a.y, distance / apart);
      }
    }
  }

  /** The nodes that take part in a step. */
  function involvedIn({ cuts, meetings }) {
    return [
      ...meetings.flatMap(({ i, j }) => [i, j]),
      ...cuts.flatMap(({ node, dropped, joined }) => [dropped, joined, node]),
    ];
  }

  function drawStep(pen, { explained: { cuts, meetings }, revealed }, at) {
    for (const { i, j, moved } of meetings) {
      pen.line([at[i], at[j]], moved ? INK.dark : INK.tie, { width: 2.5 });
    }
    for (const cut of cuts) drawCut(pen, cut, at, revealed);
  }

  function drawNetwork(pen, scene) {
    const { world, explained } = scene;
    const at = scene.layout.fitted(pen.width, pen.height, MARGIN);
    if (!explained) {
      drawEveryone(pen, world, at, 1);
      return;
    }
    const involved = involvedIn(explained);
    const badges = involved.map((node) => at[node]);
    spread(badges, BADGE_DISTANCE);
    drawEveryone(pen, world, at, FADED);
    drawStep(pen, scene, at);
    for (const node of involved) pen.person(at[node], node, world.x[node]);
  }

  window.Playground = { ...window.Playground, drawNetwork };
}
