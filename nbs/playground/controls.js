// The elements of a form, and how they show a player's state.
"use strict";
{
  const { PRESETS, SLIDERS, Pen, address, drawNetwork, drawOpinions, words } =
    Playground;

  // Without autocomplete="off", Back puts old values into the inputs, and tells nobody.
  function sliderMarkup(name) {
    const { label, min, max, step } = SLIDERS[name];
    return `
      <label class="pg-slider" data-part="${name}">
        <span class="pg-name">${label}</span>
        <span class="pg-value" aria-hidden="true"></span>
        <input type="range" name="${name}" min="${min}" max="${max}" step="${step}"
          autocomplete="off">
        <small aria-hidden="true"></small>
      </label>`;
  }

  function presetMarkup({ regime }, index) {
    const label = words.capital(regime);
    return `<button type="button" name="preset" value="${index}">${label}</button>`;
  }

  const PRESET_ROW = `
    <div class="pg-presets" role="group" aria-label="Presets">
      ${PRESETS.map(presetMarkup).join("")}
    </div>`;

  const SWITCH = `
    <label class="pg-switch">
      <span>
        <span class="pg-name">Rewiring</span> <small>from the same start</small>
      </span>
      <input type="checkbox" role="switch" name="rewiring" data-part="switch"
        autocomplete="off">
    </label>`;

  const LINK_HINT = "<p>To share this run, copy the page’s address.</p>";

  const FOOTER = `
    <div class="pg-footer">
      <p>In Python, <code data-part="python"></code> follows the same rules,
        but does not repeat this run.</p>
      ${address.exists ? LINK_HINT : ""}
      <p data-part="odds"></p>
    </div>`;

  const formMarkup = ({ title, sliders, sandbox }) => `
    <div class="pg-form ${sandbox ? "" : "pg-small"}" role="group"
      aria-label="Playground: ${title}">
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
        <button type="button" name="step" data-part="stepButton">One step</button>
        <button type="button" name="restart">Restart</button>
        <button type="button" name="shuffle">New people</button>
        ${sandbox ? SWITCH : ""}
      </div>
      <p class="pg-story" role="status">
        <b data-part="headline"></b> <span data-part="story"></span>
      </p>
      <div class="pg-settings">${sliders.map(sliderMarkup).join("")}</div>
      ${sandbox ? FOOTER : ""}
    </div>`;

  class Controls {
    /** Put the form in place of the picture in `root`. */
    constructor(root, form) {
      // Only constants enter the markup. Nothing from the address does.
      root.innerHTML = formMarkup(form);
      this.root = root;
      this.form = form;
      this.parts = {};
      for (const part of root.querySelectorAll("[data-part]")) {
        this.parts[part.dataset.part] = part;
      }
    }

    /** Text is written only if it differs, or a screen reader would say it again. */
    write(name, text) {
      if (this.parts[name].textContent !== text) this.parts[name].textContent = text;
    }

    /** What changes from one frame to the next. */
    showScene(scene) {
      const { world, explained } = scene;
      const { network, opinions, stepButton } = this.parts;
      drawNetwork(new Pen(network), scene);
      drawOpinions(new Pen(opinions), scene);
      network.setAttribute("aria-label", words.describeNetwork(world));
      opinions.setAttribute("aria-label", words.describeOpinions(world));
      this.write("ties", world.rules.beta < 1 ? words.tellTies(world) : "");
      if (explained) this.write("steps", words.tellBands(explained));
      else this.write("steps", `step ${words.number(world.steps)}`);
      // Not `disabled`, which would take the keyboard's focus away after the last step.
      stepButton.setAttribute("aria-disabled", world.isOver());
    }

    showStory({ headline, text }) {
      this.write("headline", headline ? `${headline}.` : "");
      this.write("story", text);
    }

    showSlider(name, value, rules) {
      const { min, max, step, meaning } = SLIDERS[name];
      const slider = this.parts[name];
      const input = slider.querySelector("input");
      input.value = value;
      input.style.setProperty("--filled", (value - min) / (max - min));
      input.setAttribute("aria-valuetext", meaning(rules));
      slider.querySelector(".pg-value").textContent = value.toFixed(step < 1 ? 2 : 0);
      slider.querySelector("small").textContent = meaning(rules);
    }

    /** The `rules` in force differ from the sliders' values while rewiring is off. */
    showChoices(choices, rules) {
      for (const name of this.form.sliders) this.showSlider(name, choices[name], rules);
      if (!this.form.sandbox) return;

      const isRewiring = choices.rewiring === "on";
      this.parts.switch.checked = isRewiring;
      this.parts.beta.querySelector("input").disabled = !isRewiring;

      const preset = PRESETS.find(
        ({ C, beta }) => C === rules.C && beta === rules.beta,
      );
      for (const button of this.root.querySelectorAll("[name=preset]")) {
        button.setAttribute("aria-pressed", PRESETS[button.value] === preset);
      }
      const isChosenStart = choices.seed === this.form.seed;
      this.write("odds", preset ? words.tellPreset(preset, isChosenStart) : "");
      this.write("python", words.pythonCall(rules));
    }
  }

  window.Playground = { ...window.Playground, Controls };
}
