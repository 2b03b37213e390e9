// The elements of a form, and how they show a player's state.
"use strict";
{
  const { PRESETS, Pen, drawNetwork, drawOpinions, words } = Playground;

  const SLIDERS = {
    C: {
      label: "Open-mindedness <i>C</i>",
      range: 'min="0.05" max="0.6" step="0.01"',
      meaning: ({ C, strict }) =>
        `Friends ${strict ? "less than" : "up to"} ${C.toFixed(2)} apart compromise when they meet.`,
    },
    beta: {
      label: "Tolerance <i>β</i>",
      range: 'min="0.05" max="1" step="0.01"',
      meaning: ({ beta }) =>
        beta < 1
          ? `A tie across more than ${beta.toFixed(2)} is discordant, and may be cut.`
          : "No tie is ever cut.",
    },
    K: {
      label: "Meetings <i>K</i>",
      range: 'min="1" max="7" step="1"',
      meaning: ({ K }) => (K > 1 ? `${K} pairs meet in each step.` : "1 pair meets in each step."),
    },
  };

  const slider = (name) => `
    <label class="pg-slider" data-part="${name}">
      <span class="pg-name">${SLIDERS[name].label}</span>
      <span class="pg-value" aria-hidden="true"></span>
      <input type="range" name="${name}" ${SLIDERS[name].range}>
      <small aria-hidden="true"></small>
    </label>`;

  const preset = ({ regime }, index) =>
    `<button type="button" name="preset" value="${index}">${words.capital(regime)}</button>`;

  const PRESET_ROW = `
    <div class="pg-presets" role="group" aria-label="Presets">${PRESETS.map(preset).join("")}</div>`;

  const SWITCH = `
    <label class="pg-switch">
      <span><span class="pg-name">Rewiring</span> <small>from the same start</small></span>
      <input type="checkbox" role="switch" name="rewiring">
    </label>`;

  const FOOTER = `
    <div class="pg-footer">
      <p>In Python, <code data-part="python"></code> follows the same rules, but does not repeat this run.</p>
      <p data-part="odds"></p>
    </div>`;

  const markup = ({ title, sliders, sandbox }) => `
    <div class="pg-form ${sandbox ? "" : "pg-small"}" role="group" aria-label="Playground: ${title}">
      ${sandbox ? PRESET_ROW : ""}
      <div class="pg-stage">
        <div>
          <div class="pg-heading">
            <b>Friendships</b><span class="pg-dashed" data-part="ties"></span>
          </div>
          <canvas role="img" data-part="network"></canvas>
        </div>
        <div>
          <div class="pg-heading"><b>Opinions</b><span data-part="steps"></span></div>
          <canvas role="img" data-part="opinions"></canvas>
        </div>
      </div>
      <div class="pg-buttons">
        <button type="button" name="play" data-part="play"></button>
        <button type="button" name="step">One step</button>
        <button type="button" name="restart">Restart</button>
        <button type="button" name="shuffle">New people</button>
        ${sandbox ? SWITCH : ""}
      </div>
      <p class="pg-story" role="status"><b data-part="headline"></b> <span data-part="story"></span></p>
      <div class="pg-settings">${sliders.map(slider).join("")}</div>
      ${sandbox ? FOOTER : ""}
    </div>`;

  class Controls {
    /** Put the form in place of the picture in `root`. */
    constructor(root, form) {
      root.innerHTML = markup(form); // from the constants above and in forms.js alone
      this.root = root;
      this.form = form;
      const parts = [...root.querySelectorAll("[data-part]")];
      this.parts = Object.fromEntries(parts.map((part) => [part.dataset.part, part]));
    }

    /** Text is written only if it differs, or a screen reader would say it again. */
    write(name, text) {
      if (this.parts[name].textContent !== text) this.parts[name].textContent = text;
    }

    /** What changes from one frame to the next. */
    showScene(scene) {
      const { world, explained } = scene;
      const { network, opinions } = this.parts;
      drawNetwork(new Pen(network), scene);
      drawOpinions(new Pen(opinions), scene);
      network.setAttribute("aria-label", words.describeNetwork(world));
      opinions.setAttribute("aria-label", words.describeOpinions(world));
      this.write("ties", world.rules.beta < 1 ? words.tellTies(world) : "");
      this.write("steps", explained ? words.tellBands(scene) : `step ${words.number(world.steps)}`);
    }

    showStory(headline, story) {
      this.write("headline", headline && `${headline}.`);
      this.write("story", story);
    }

    showSlider(name, value, rules) {
      const [, shown, input, meaning] = this.parts[name].children;
      input.value = value;
      input.style.setProperty("--filled", (value - input.min) / (input.max - input.min));
      shown.textContent = value.toFixed(input.step < 1 ? 2 : 0);
      meaning.textContent = SLIDERS[name].meaning(rules);
      input.setAttribute("aria-valuetext", meaning.textContent);
    }

    /** `settings` are the sliders' values. `rules` differ from them while rewiring is off. */
    showSettings(settings, rules, rewiring) {
      for (const name of this.form.sliders) this.showSlider(name, settings[name], rules);
      if (!this.form.sandbox) return;
      const current = PRESETS.find(({ C, beta }) => C === rules.C && beta === rules.beta);
      for (const button of this.root.querySelectorAll("[name=preset]")) {
        button.setAttribute("aria-pressed", PRESETS[button.value] === current);
      }
      this.root.querySelector("[name=rewiring]").checked = rewiring;
      this.root.querySelector("[name=beta]").disabled = !rewiring;
      this.write("odds", current ? words.tellPreset(current) : "");
      this.write("python", words.pythonCall(rules));
    }
  }

  window.Playground = { ...window.Playground, Controls };
}
