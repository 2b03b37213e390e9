// The paper's model, on plain arrays. Nothing here knows of a page.
"use strict";
{
  // The paper's stopping rule: so many steps in a row, each with less change than this.
  const QUIET_STEPS = 100;
  const TOLERANCE = 1e-5;
  const MAX_STEPS = 1_000_000;
  const ROUNDING = 1e-12; // numbers that differ by this share or less count as equal
  const SEED_COUNT = 2 ** 32; // the generator keeps 32 bits

  const sum = (values) => values.reduce((total, value) => total + value, 0);

  /** Is a gap at most the bound, or below it if `strict`? */
  function within(gap, bound, strict = false) {
    if (strict) return gap < bound * (1 - ROUNDING);
    return gap <= bound * (1 + ROUNDING);
  }

  /**
   * A function that gives the seed's stream of uniform numbers in [0, 1).
   * It scrambles the bits of a counter. Math.random has no seed to repeat a run with.
   */
  function generator(seed) {
    let counter = seed;
    return () => {
      counter = (counter + 0x9e3779b9) | 0;
      let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad);
      bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
      return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
    };
  }

  /** `count` different items, or all if there are fewer, in random order. */
  function sample(items, count, random) {
    const drawn = new Set();
    while (drawn.size < Math.min(count, items.length)) {
      drawn.add(items[Math.floor(random() * items.length)]);
    }
    return [...drawn];
  }

  /** An index drawn in proportion to its weight, or null if every weight is 0. */
  function weightedIndex(weights, random) {
    let left = random() * sum(weights);
    for (const [index, weight] of weights.entries()) {
      left -= weight;
      if (left < 0) return index;
    }
    return null;
  }

  class World {
    /**
     * `x` has the opinions, `ties` pairs of nodes, and `rules` C, beta, M, K and alpha.
     */
    constructor(x, ties, rules, random) {
      this.x = [...x];
      this.ties = ties.map((tie) => [...tie]);
      this.rules = rules;
      this.random = random;
      this.steps = 0;
      this.rewirings = 0;
      this.quietSteps = 0;
    }

    /**
     * Uniform opinions on a random graph G(N, p).
     * The rules play no part in the start.
     */
    static fromSeed(seed, { N, meanDegree }, rules) {
      const random = generator(seed);
      const x = Array.from({ length: N }, random);
      const ties = [];
      for (let i = 0; i < N; i++) {
        for (let j = 0; j < i; j++) {
          if (random() < meanDegree / N) ties.push([j, i]);
        }
      }
      return new World(x, ties, rules, random);
    }

    gap(i, j) {
      return Math.abs(this.x[i] - this.x[j]);
    }

    isDiscordant(tie) {
      return !within(this.gap(tie[0], tie[1]), this.rules.beta);
    }

    discordant() {
      return this.ties.filter((tie) => this.isDiscordant(tie));
    }

    /**
     * The standard model of section 2 is `strict`: a gap of exactly C is
     * too wide for it.
     */
    isReceptive(i, j) {
      return within(this.gap(i, j), this.rules.C, this.rules.strict);
    }

    /**
     * One end keeps the tie, and moves its other end to a stranger or back
     * where it was.
     */
    rewire(tie) {
      const [node, dropped] = this.random() < 0.5 ? tie : [tie[1], tie[0]];
      const weights = this.x.map((_, other) => 1 - this.gap(node, other));
      weights[node] = 0;
      const keptTies = this.ties.filter(
        (other) => other !== tie && other.includes(node),
      );
      for (const friend of keptTies.flat()) weights[friend] = 0;
      const joined = weightedIndex(weights, this.random) ?? dropped;
      tie[0] = node;
      tie[1] = joined;
      this.rewirings += 1;
      return { node, dropped, joined };
    }

    /** The opinions that a pair would leave with, if it were the only one to meet. */
    meeting([i, j]) {
      const moved = this.isReceptive(i, j);
      const shift = moved ? this.rules.alpha * (this.x[j] - this.x[i]) : 0;
      return { i, j, moved, after: [this.x[i] + shift, this.x[j] - shift] };
    }

    /**
     * All meetings are worked out before anyone moves, so a node keeps its last move.
     */
    meet(pairs) {
      const meetings = pairs.map((pair) => this.meeting(pair));
      for (const { i, j, moved, after } of meetings) {
        if (moved) [this.x[i], this.x[j]] = after;
      }
      return meetings;
    }

    /** One step of Algorithm 1. Returns what happened in it. */
    step() {
      const { M, K } = this.rules;
      const before = [...this.x];
      const toCut = sample(this.discordant(), M, this.random);
      const cuts = toCut.map((tie) => this.rewire(tie));
      const meetings = this.meet(sample(this.ties, K, this.random));
      const change = sum(this.x.map((opinion, i) => Math.abs(opinion - before[i])));
      if (change < TOLERANCE) this.quietSteps += 1;
      else this.quietSteps = 0;
      this.steps += 1;
      return { before, cuts, meetings };
    }

    /** Is no tie left that could be cut, or could move an opinion? */
    isIdle() {
      const { M, K } = this.rules;
      const pulls = ([i, j]) => this.isReceptive(i, j) && this.gap(i, j) >= TOLERANCE;
      if (M > 0 && this.discordant().length > 0) return false;
      return K === 0 || !this.ties.some(pulls);
    }

    /**
     * The paper's stopping rule needs both halves of the model.
     * One half ends when idle.
     */
    hasConverged() {
      const { M, K } = this.rules;
      if (M === 0 || K === 0) return this.isIdle();
      return this.quietSteps >= QUIET_STEPS;
    }

    isOver() {
      return this.hasConverged() || this.steps >= MAX_STEPS;
    }
  }

  window.Playground = {
    ...window.Playground,
    generator,
    sum,
    within,
    ROUNDING,
    SEED_COUNT,
    World,
  };
}
