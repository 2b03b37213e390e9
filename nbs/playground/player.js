// What the controls do, and when a form is drawn. This file starts every form on the page.
"use strict";
{
  const { FORMS, PRESETS, SEED, Controls, Scene, words } = Playground;
  const LONGEST_FRAME = 0.1; // seconds: a slow machine plays slowly, and does not jump
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  class Player {
    constructor(root) {
      this.form = FORMS[root.dataset.form];
      this.controls = new Controls(root, this.form);
      this.settings = { ...this.form.rules };
      this.seed = this.form.seed ?? SEED;
      this.rewiring = true;
      this.playing = Boolean(this.form.sandbox); // stays true at a run's end, for the next run
      this.onScreen = false;
      this.request = null;
      this.lastFrame = null;
      this.listen(root);
      this.restart();
    }

    listen(root) {
      root.addEventListener("click", ({ target }) => {
        if (target.matches("button")) this.press(target);
      });
      root.addEventListener("input", ({ target }) => {
        if (target.name === "rewiring") this.rewiring = target.checked;
        else this.settings[target.name] = target.valueAsNumber;
        this.restart();
      });
      const update = () => this.update();
      document.addEventListener("visibilitychange", update);
      reducedMotion.addEventListener("change", update);
      addEventListener("resize", update); // also when zooming changes the screen's resolution
      new ResizeObserver(update).observe(root.querySelector("canvas"));
      new IntersectionObserver((entries) => {
        this.onScreen = entries.at(-1).isIntersecting;
        update();
      }).observe(root.querySelector(".pg-stage"));
    }

    press({ name, value }) {
      if (name === "play") this.togglePlay();
      if (name === "step") this.step();
      if (name === "restart") this.rewind();
      if (name === "shuffle") this.shuffle();
      if (name === "preset") this.choose(PRESETS[value]);
    }

    restart() {
      const rules = { ...this.settings, beta: this.rewiring ? this.settings.beta : 1 };
      this.scene = new Scene(this.seed, rules, this.form.knee);
      this.controls.showSettings(this.settings, rules, this.rewiring);
      this.update();
    }

    rewind() {
      this.playing = false;
      this.restart();
    }

    shuffle() {
      this.seed += 1;
      this.restart();
    }

    choose({ C, beta }) {
      Object.assign(this.settings, { C, beta });
      Object.assign(this, { seed: SEED, rewiring: true, playing: true });
      this.restart();
    }

    togglePlay() {
      const isOver = this.scene.world.isOver();
      // With reduced motion a replay would end at once, and nothing would seem to happen.
      this.playing = isOver ? !reducedMotion.matches : !this.playing;
      if (isOver) this.restart();
      else this.update();
    }

    step() {
      this.playing = false;
      if (this.scene.world.isOver()) this.restart();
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

    story() {
      const { world, explained } = this.scene;
      if (world.isOver()) return words.tellEnd(world);
      if (!explained) return ["", this.form.hint];
      return [`Step ${words.number(world.steps)}`, words.tellStep(explained, world.rules)];
    }

    /** Show the present state, and ask for another frame only if someone would see it change. */
    update() {
      const { scene, controls } = this;
      if (reducedMotion.matches) {
        if (this.playing) scene.finish();
        scene.skipAnimation();
      }
      controls.showScene(scene);
      controls.showStory(...this.story());
      controls.write("play", this.playLabel());
      cancelAnimationFrame(this.request);
      if (this.onScreen && !document.hidden && (this.isRunning() || scene.isMoving())) {
        this.request = requestAnimationFrame((now) => this.frame(now));
      } else {
        this.lastFrame = null;
      }
    }

    frame(now) {
      const seconds = Math.min((now - (this.lastFrame ?? now)) / 1000, LONGEST_FRAME);
      this.lastFrame = now;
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
