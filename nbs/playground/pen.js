// The colours, and a few strokes on a canvas, in CSS pixels at the screen's full resolution.
"use strict";
{
  // Even steps along adaptive_bcm.plots.style.OPINION_CMAP.
  const SCALE = `#0d0887 #2e0595 #48039f #6001a6 #7701a8 #8b0aa5 #a01a9c #b22b8f #c23c81
    #cf4c74 #dc5d67 #e76f5a #f1814d #f89540 #fca934 #fec029 #fbd724`
    .split(/\s+/)
    .map((hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));

  const INK = {
    dark: "#1f2933",
    soft: "#59636e",
    tie: "#b4bcc6",
    faint: "#e7eaee",
    new: "#00875f",
  };

  const mix = (from, to, share) => from + share * (to - from);

  function opinionColour(opinion) {
    const place = opinion * (SCALE.length - 1);
    const below = Math.min(Math.floor(place), SCALE.length - 2);
    const channel = (k) => Math.round(mix(SCALE[below][k], SCALE[below + 1][k], place - below));
    return `rgb(${[0, 1, 2].map(channel)})`;
  }

  class Pen {
    /** Clears the canvas. A point is anything with `x` and `y`. */
    constructor(canvas) {
      this.width = canvas.clientWidth;
      this.height = canvas.clientHeight;
      const [width, height] = [this.width, this.height].map((side) => side * devicePixelRatio);
      canvas.width = Math.round(width);
      canvas.height = Math.round(height);
      this.family = getComputedStyle(canvas).fontFamily;
      this.context = canvas.getContext("2d");
      this.context.scale(devicePixelRatio, devicePixelRatio);
      this.context.lineJoin = "round";
      this.context.textBaseline = "middle";
    }

    line(points, colour, { width = 1, dash = [], alpha = 1 } = {}) {
      const { context } = this;
      Object.assign(context, { strokeStyle: colour, lineWidth: width, globalAlpha: alpha });
      context.setLineDash(dash);
      context.beginPath();
      for (const { x, y } of points) context.lineTo(x, y);
      context.stroke();
    }

    disc({ x, y }, radius, colour, alpha = 1) {
      const { context } = this;
      Object.assign(context, { fillStyle: colour, globalAlpha: alpha });
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }

    box(left, top, width, height, colour) {
      Object.assign(this.context, { fillStyle: colour, globalAlpha: 1 });
      this.context.fillRect(left, top, width, height);
    }

    text(words, { x, y }, { colour = INK.soft, align = "center", font = "12px" } = {}) {
      Object.assign(this.context, { fillStyle: colour, textAlign: align, globalAlpha: 1 });
      this.context.font = `${font} ${this.family}`;
      this.context.fillText(words, x, y);
    }

    /** A large dot that bears a person's number. */
    person(point, number, opinion, { radius = 10, faded = false } = {}) {
      this.disc(point, radius + 1.5, "white");
      this.disc(point, radius, opinionColour(opinion), faded ? 0.25 : 1);
      const colour = opinion < 0.55 && !faded ? "white" : "black";
      this.text(number, { x: point.x, y: point.y + 0.5 }, { colour, font: `600 ${radius + 1}px` });
    }

    /** A paint whose colour is that of the opinion at each height. */
    opinionPaint(bottom, top) {
      const paint = this.context.createLinearGradient(0, bottom, 0, top);
      for (const [k, rgb] of SCALE.entries()) {
        paint.addColorStop(k / (SCALE.length - 1), `rgb(${rgb})`);
      }
      return paint;
    }
  }

  window.Playground = { ...window.Playground, INK, mix, opinionColour, Pen };
}
