// A form's choices in the page's address, so that a link or a reload repeats the run.
// They look like ?full.C=0.3&full.beta=0.2&full.seed=15&full.rewiring=off
"use strict";
{
  const { SLIDERS, SEED_COUNT } = Playground;
  const SEEDS = { min: 0, max: SEED_COUNT - 1, step: 1 };

  /** False in a notebook, where the form's frame has no address of its own. */
  const exists = location.protocol !== "about:";

  /**
   * The number in `text`, or null unless it is one of the steps from `min` to `max`.
   */
  function numberIn(text, { min, max, step }) {
    if (!/^\d*\.?\d+$/.test(text)) return null;
    const value = Number(text);
    const stepsInOne = Math.round(1 / step);
    const isOnStep = Math.round(value * stepsInOne) / stepsInOne === value;
    return isOnStep && min <= value && value <= max ? value : null;
  }

  /** The choices for the form `name`. Whatever is missing or bad gets its default. */
  function read(name, form) {
    const query = new URLSearchParams(location.search);
    const text = (key) => query.get(`${name}.${key}`) ?? "";
    const choices = { seed: numberIn(text("seed"), SEEDS) ?? form.seed };
    for (const slider of form.sliders) {
      choices[slider] = numberIn(text(slider), SLIDERS[slider]) ?? form.rules[slider];
    }
    if (form.sandbox) choices.rewiring = text("rewiring") === "off" ? "off" : "on";
    return choices;
  }

  /** Put the choices into the address. This adds no entry for Back to go through. */
  function write(name, choices) {
    if (!exists) return;
    const url = new URL(location.href);
    for (const [key, value] of Object.entries(choices)) {
      url.searchParams.set(`${name}.${key}`, value);
    }
    url.hash = `playground-${name}`; // the id from embed.lua: a link opens at the form
    history.replaceState(history.state, "", url);
  }

  window.Playground = { ...window.Playground, address: { exists, read, write } };
}
