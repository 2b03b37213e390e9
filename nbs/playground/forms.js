// What each form of the playground runs and offers. pictures/ shows each by name.
"use strict";
{
  const SIZE = { N: 100, meanDegree: 6 };

  // Chosen so that these same people reach the regime of every preset.
  const SEED = 14;

  // `meaning` says in words what a slider's value does under the rules in force.
  const SLIDERS = {
    C: {
      label: "Open-mindedness <i>C</i>",
      min: 0.05,
      max: 0.6,
      step: 0.01,
      meaning({ C, strict }) {
        const limit = strict ? "less than" : "up to";
        return `Friends ${limit} ${C.toFixed(2)} apart compromise when they meet.`;
      },
    },
    beta: {
      label: "Tolerance <i>β</i>",
      min: 0.05,
      max: 1,
      step: 0.01,
      meaning({ beta }) {
        if (beta === 1) return "No tie is ever cut.";
        const limit = beta.toFixed(2);
        return `A tie across more than ${limit} is discordant, and may be cut.`;
      },
    },
    K: {
      label: "Meetings <i>K</i>",
      min: 1,
      max: 7,
      step: 1,
      meaning({ K }) {
        if (K === 1) return "1 pair meets in each step.";
        return `${K} pairs meet in each step.`;
      },
    },
  };

  // `percent` is the share of random starts that end in the regime, in Python.
  const PRESETS = [
    { regime: "consensus", C: 0.45, beta: 0.6, percent: 100 },
    { regime: "polarization", C: 0.32, beta: 0.16, percent: 87 },
    { regime: "fragmentation", C: 0.1, beta: 0.15, percent: 100 },
    { regime: "pseudo-consensus", C: 0.34, beta: 0.28, percent: 55 },
  ];

  // `knee` is the step at which the time axis turns from linear to logarithmic.
  // A `sandbox` plays by itself, and has the presets, the switch and the footer.
  const FORMS = {
    full: {
      title: "The adaptive bounded-confidence model",
      hint:
        "Each dot is a person, coloured by opinion. " +
        "Friends who nearly agree move closer. " +
        "Friends who differ too much cut their tie, and one of them finds a new friend.",
      rules: { C: PRESETS[1].C, beta: PRESETS[1].beta, M: 1, K: 5, alpha: 0.1 },
      sliders: ["C", "beta"],
      knee: 40,
      seed: SEED,
      sandbox: true,
    },
    compromise: {
      title: "Compromise alone",
      hint:
        "Each dot is a person, coloured by opinion. " +
        "In each step two friends meet, and move closer if they nearly agree.",
      rules: { C: 0.2, beta: 1, M: 0, K: 1, alpha: 0.1, strict: true },
      sliders: ["C"],
      knee: 400,
      seed: 8, // its first step shows a compromise, and its second a refusal
    },
    rewiring: {
      title: "Rewiring alone",
      hint:
        "Nobody changes their mind. " +
        "In each step someone swaps a discordant tie for a new one.",
      rules: { C: 0, beta: 0.2, M: 1, K: 0, alpha: 0.1 },
      sliders: ["beta"],
      knee: 40,
      seed: SEED,
    },
    updates: {
      title: "Several meetings at once",
      hint: "In each step K pairs of friends meet at once. No tie is cut.",
      rules: { C: 0.35, beta: 1, M: 0, K: 5, alpha: 0.1 },
      sliders: ["C", "K"],
      knee: 40,
      seed: SEED,
    },
  };

  window.Playground = { ...window.Playground, SIZE, SLIDERS, PRESETS, FORMS };
}
