// One run as it is shown: its world, its layout, its past, and the step
// being explained.
"use strict";
{
  // Time is shown as log(1 + steps / knee). Playing moves through it at a steady rate.
  const PACE = 0.4; // of that time, in a second
  const SPACING = 0.025; // of that time, between the points of a trace
  const REVEAL_SECONDS = 0.9; // how long a single step takes to be drawn
  const TICKS_A_SECOND = 60; // of the layout

  class Scene {
    constructor(seed, rules, knee) {
      const { World, Layout, SIZE } = Playground;
      this.world = World.fromSeed(seed, SIZE, rules);
      this.layout = new Layout(SIZE.N, this.world.ties);
      this.knee = knee;
      this.frames = [{ time: 0, x: [...this.world.x] }];
      this.clock = 0; // the time up to which the world should have run
      this.ticksDue = 0; // ticks that the layout has yet to make
      this.explained = null; // what World.step returned, after a single step
      this.revealed = 1; // how much of that step has been drawn, from 0 to 1
    }

    time(steps = this.world.steps) {
      return Math.log1p(steps / this.knee);
    }

    step() {
      const events = this.world.step();
      if (events.cuts.length > 0) this.layout.warm();
      if (this.time() >= this.frames.at(-1).time + SPACING) {
        this.frames.push({ time: this.time(), x: [...this.world.x] });
      }
      return events;
    }

    /** Take one step, and show what happened in it. The last step shows the outcome. */
    explainStep() {
      const events = this.step();
      this.explained = this.world.isOver() ? null : events;
      this.revealed = 0;
      this.clock = this.time();
    }

    play(seconds) {
      this.explained = null;
      this.clock += PACE * seconds;
      while (this.time() < this.clock && !this.world.isOver()) this.step();
    }

    /**
     * Run to the end at once.
     * The layout follows on the way, or it would end in a tangle.
     */
    finish() {
      while (!this.world.isOver()) {
        this.play(1 / TICKS_A_SECOND);
        this.animate(1 / TICKS_A_SECOND);
      }
    }

    isMoving() {
      return this.revealed < 1 || this.layout.isMoving();
    }

    /** Move what is drawn, but not the model. */
    animate(seconds) {
      this.revealed = Math.min(1, this.revealed + seconds / REVEAL_SECONDS);
      this.ticksDue += seconds * TICKS_A_SECOND;
      while (this.ticksDue >= 1) {
        if (this.layout.isMoving()) this.layout.tick();
        this.ticksDue -= 1;
      }
    }

    skipAnimation() {
      this.revealed = 1;
      this.layout.settle();
    }
  }

  window.Playground = { ...window.Playground, Scene };
}
