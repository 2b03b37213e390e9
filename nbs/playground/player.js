// What the controls do, and when a form is drawn.
// This file starts every form on the page.
"use strict";
{
  const { FORMS, PRESETS, SEED_COUNT, Controls, Scene, address, words } = Playground;
  const LONGEST_FRAME = 0.1; // seconds: a slow machine plays slowly, and does not jump
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  class Player {
    constructor(root) {
      this.name = root.dataset.form;
      this.form = FORMS[this.name];
      this.controls = new Controls(root, this.form);
      // All that the visitor can choose: the seed, each slider, and the switch.
      this.choices = address.read(this.name, this.form);
      // This stays true at the end of a run, so that the next run plays too.
      this.playing = Boolean(this.form.sandbox);
      this.onScreen = false;
      this.frameRequest = null;
      this.lastFrameTime = null;
      this.listenToControls(root);
      this.listenToPage(root);
      this.restart();
    }

    listenToControls(root) {
      root.addEventListener("click", ({ target }) => {
        if (target.matches("button")) this.press(target);
      });
      root.addEventListener("input", ({ target }) => {
        if (target.name === "rewiring") {
          this.choices.rewiring = target.checked ? "on" : "off";
        } else {
          this.choices[target.name] = target.valueAsNumber;
        }
        this.restart();
      });
      // Browsers limit how often an address may change, so wait until a drag has ended.
      root.addEventListener("change", () => address.write(this.name, this.choices));
    }

    listenToPage(root) {
      addEventListener("popstate", () => this.followAddress());
      const update = () => this.update();
      document.addEventListener("visibilitychange", update);
      reducedMotion.addEventListener("change", update);
      addEventListener("resize", update); // also when zooming changes the resolution
      new ResizeObserver(update).observe(root.querySelector("canvas"));
      new IntersectionObserver((entries) => {
        this.onScreen = entries.at(-1).isIntersecting;
        update();
      }).observe(root.querySelector(".pg-stage"));
    }

    /** Back and Forward can bring other choices without loading the page again. */
    followAddress() {
      const choices = address.read(this.name, this.form);
      const isSame = (key) => choices[key] === this.choices[key];
      if (Object.keys(choices).every(isSame)) return;
      this.choices = choices;
      this.restart();
    }

    press({ name, value }) {
      if (name === "play") this.togglePlay();
      if (name === "step") this.step();
      if (name === "restart") this.rewind();
      if (name === "shuffle") this.shuffle();
      if (name === "preset") this.choosePreset(PRESETS[value]);
    }

    /** The form's rules, as the sliders and the switch have changed them. */
    rules() {
      const rules = { ...this.form.rules };
      for (const name of this.form.sliders) rules[name] = this.choices[name];
      if (this.choices.rewiring === "off") rules.beta = 1; // no gap is wider than 1
      return rules;
    }

    restart() {
      const rules = this.rules();
      this.scene = new Scene(this.choices.seed, rules, this.form.knee);
      this.controls.showChoices(this.choices, rules);
      this.update();
    }

    rewind() {
      this.playing = false;
      this.restart();
    }

    shuffle() {
      this.choices.seed = (this.choices.seed + 1) % SEED_COUNT;
      address.write(this.name, this.choices);
      this.restart();
    }

    choosePreset({ C, beta }) {
      this.choices = { seed: this.form.seed, C, beta, rewiring: "on" };
      address.write(this.name, this.choices);
      this.playing = true;
      this.restart();
    }

    togglePlay() {
      if (this.scene.world.isOver()) {
        // With reduced motion a replay would end at once, and nothing would
        // seem to happen.
        this.playing = !reducedMotion.matches;
        this.restart();
      } else {
        this.playing = !this.playing;
        this.update();
      }
    }

    step() {
      if (this.scene.world.isOver()) return;
      this.playing = false;
      this.scene.explainStep();
      this.update();
    }

    isRunning() {
      return this.playing && !this.scene.world.isOver();
    }

    playLabel() {
      if (this.scene.world.isOver()) return "Replay";
      return this.playing ? "Pause" : "Play";
    }

    /** The headline and the text that stand under the buttons. */
    story() {
      const { world, explained } = this.scene;
      if (world.isOver()) return words.tellEnd(world);
      if (explained) return words.tellStep(explained, world);
      return { headline: "", text: this.form.hint };
    }

    /**
     * Show the present state.
     * Ask for another frame only if someone would see it change.
     */
    update() {
      const { scene, controls } = this;
      if (reducedMotion.matches) {
        if (this.playing) scene.finish();
        scene.skipAnimation();
      }
      controls.showScene(scene);
      controls.showStory(this.story());
      controls.write("play", this.playLabel());

      cancelAnimationFrame(this.frameRequest);
      const isSeen = this.onScreen && !document.hidden;
      if (isSeen && (this.isRunning() || scene.isMoving())) {
        this.frameRequest = requestAnimationFrame((now) => this.frame(now));
      } else {
        this.lastFrameTime = null;
      }
    }

    /** Move on by the time since the last frame. `now` is in milliseconds. */
    frame(now) {
      const elapsed = (now - (this.lastFrameTime ?? now)) / 1000;
      const seconds = Math.min(elapsed, LONGEST_FRAME);
      this.lastFrameTime = now;
      if (this.isRunning()) this.scene.play(seconds);
      this.scene.animate(seconds);
      this.update();
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    const roots = [...document.querySelectorAll(".playground[data-form]")];
    Playground.players = roots.map((root) => new Player(root));
  });
}
