// The name of an outcome, by the definitions of adaptive_bcm.core.regimes and
// adaptive_bcm.core.settling. Those notebooks give the reason for each threshold.
"use strict";
{
  const { within, sum, ROUNDING } = Playground;
  const MAJOR_PART = 20; // a major cluster holds at least a twentieth of all people
  const MIN_EXPLAINED = 0.75; // of a cluster's variance, between two sides that differ
  const MAX_CROSSING = 0.1; // of a cluster's ties, between two communities
  const MAX_EPSILON = 0.01; // two sides that are closer than this all but agree
  const ONE_OPINION = 0.05; // opinions within this range count as one
  const NOTICEABLE = 0.01; // a run has settled if no opinion can move by more

  const mean = (values) => sum(values) / values.length;
  const ascending = (values) => [...values].sort((a, b) => a - b);
  const isMajor = (size, N) => size >= N / MAJOR_PART;
  const isMost = (size, N) => size > N / 2;

  /**
   * The groups of nodes that ties with a gap of at most C hold together, largest first.
   */
  function findClusters(x, ties, C) {
    const groupOf = x.map((_, node) => [node]);
    for (const [i, j] of ties) {
      const holds = within(Math.abs(x[i] - x[j]), C);
      if (!holds || groupOf[i] === groupOf[j]) continue;
      const merged = [...groupOf[i], ...groupOf[j]];
      for (const node of merged) groupOf[node] = merged;
    }
    return [...new Set(groupOf)].sort((a, b) => b.length - a.length);
  }

  /**
   * The cut of `opinions` into two major sides that explains most of their variance.
   * Returns that share, the sides' distance, and the lower side's highest opinion.
   */
  function bestCut(opinions, N) {
    const sorted = ascending(opinions);
    // Measured from the lowest opinion, tiny differences keep their digits.
    const y = sorted.map((opinion) => opinion - sorted[0]);
    const centre = mean(y);
    const variance = mean(y.map((value) => (value - centre) ** 2));
    let best = { explained: 0 };
    for (let below = 1; below < y.length; below++) {
      const above = y.length - below;
      if (y[below] === y[below - 1]) continue; // equal opinions stay on one side
      if (!isMajor(Math.min(below, above), N)) continue;
      const epsilon = mean(y.slice(below)) - mean(y.slice(0, below));
      const explained = (below * above * (epsilon / y.length) ** 2) / variance;
      if (explained > best.explained) {
        best = { explained, epsilon, boundary: sorted[below - 1] };
      }
    }
    return best;
  }

  /** The two sides of a cluster, or null unless they differ and few ties join them. */
  function splitOf(x, ties, cluster) {
    const opinions = cluster.map((node) => x[node]);
    const { explained, epsilon, boundary } = bestCut(opinions, x.length);
    if (explained <= MIN_EXPLAINED || epsilon <= ROUNDING) return null;

    const inside = ties.filter((tie) => tie.every((node) => cluster.includes(node)));
    const isLow = (node) => x[node] <= boundary;
    const lowTies = inside.filter((tie) => tie.every(isLow)).length;
    const highTies = inside.filter((tie) => !tie.some(isLow)).length;
    const bridges = inside.length - lowTies - highTies;
    if (bridges / inside.length >= MAX_CROSSING) return null;
    // A branch that dangles from a random tangle has few bridges too, but
    // few ties inside.
    const areCommunities = Math.min(lowTies, highTies) > bridges;
    return { epsilon, bridges, areCommunities };
  }

  /** The range of opinions without the stragglers: under a twentieth at either end. */
  function spread(opinions) {
    const sorted = ascending(opinions);
    const stragglers = Math.floor((sorted.length - 1) / MAJOR_PART);
    return sorted.at(-1 - stragglers) - sorted[stragglers];
  }

  /** The fewest intervals of this `width` that cover all the means. */
  function countCamps(means, width) {
    let camps = 0;
    let end = -Infinity;
    for (const opinion of ascending(means)) {
      if (opinion <= end) continue;
      camps += 1;
      end = opinion + width;
    }
    return camps;
  }

  /**
   * `major` holds the opinions of each major cluster.
   * The first rule that fits decides.
   */
  function regimeOf({ x, rules, rewirings }, major, split) {
    if (major.length === 0) return "no major cluster";
    if (split && split.epsilon >= MAX_EPSILON) return "unsettled";

    const holdsMost = isMost(major.flat().length, x.length);
    const tiesCanChange = rewirings > 0 || (rules.M > 0 && rules.beta < 1);
    if (split?.areCommunities && holdsMost && tiesCanChange) return "pseudo-consensus";

    const isNarrow = (opinions) => within(spread(opinions), ONE_OPINION);
    if (!major.every(isNarrow)) return "unsettled";

    const campWidth = Math.min(ONE_OPINION, rules.C) + ROUNDING;
    if (!holdsMost && spread(x) > campWidth) return "fragmentation";

    const camps = countCamps(major.map(mean), campWidth);
    if (camps === 1) return "consensus";
    return camps === 2 ? "polarization" : "fragmentation";
  }

  /** Is every cluster narrow, and could no tie be cut, or come to join two clusters? */
  function isSettled({ x, ties, rules: { C, beta } }, clusters) {
    const rangeOf = []; // for each node, the range of the opinions in its cluster
    for (const cluster of clusters) {
      const opinions = cluster.map((node) => x[node]);
      const range = { low: Math.min(...opinions), high: Math.max(...opinions) };
      if (!within(range.high - range.low, NOTICEABLE)) return false;
      for (const node of cluster) rangeOf[node] = range;
    }
    return ties.every(([i, j]) => {
      const a = rangeOf[i];
      const b = rangeOf[j];
      const nearest = Math.max(a.low - b.high, b.low - a.high);
      const farthest = Math.max(a.high - b.low, b.high - a.low);
      const couldJoin = a !== b && within(nearest, C);
      return within(farthest, beta) && !couldJoin;
    });
  }

  /**
   * A world's regime, the sizes of its major clusters, and what else the words need.
   */
  function summarize(world) {
    const { x, ties, rules } = world;
    const clusters = findClusters(x, ties, rules.C);
    const major = clusters.filter((cluster) => isMajor(cluster.length, x.length));
    const opinions = major.map((cluster) => cluster.map((node) => x[node]));
    const split = major.length === 1 ? splitOf(x, ties, major[0]) : null;
    const inside = major.flat().length;
    return {
      regime: regimeOf(world, opinions, split),
      settled: isSettled(world, clusters),
      sizes: major.map((cluster) => cluster.length),
      outside: x.length - inside,
      holdsMost: isMost(inside, x.length),
      split,
    };
  }

  window.Playground = { ...window.Playground, summarize };
}
