// The colours, and a few strokes on a canvas. Lengths are in CSS pixels.
"use strict";
{
  /** The red, green and blue of a colour such as "#0d0887", each from 0 to 255. */
  function channelsOf(hex) {
    return hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16));
  }

  // Even steps along adaptive_bcm.plots.style.OPINION_CMAP.
  const SCALE = `#0d0887 #2e0595 #48039f #6001a6 #7701a8 #8b0aa5 #a01a9c #b22b8f #c23c81
    #cf4c74 #dc5d67 #e76f5a #f1814d #f89540 #fca934 #fec029 #fbd724`
    .split(/\s+/)
    .map(channelsOf);
  const LIGHT_OPINION = 0.55; // from here up, black text reads better than white

  const INK = {
    dark: "#1f2933",
    soft: "#59636e",
    tie: "#b4bcc6",
    faint: "#e7eaee",
    new: "#00875f",
  };

  /** The number that lies this `share` of the way from `from` to `to`. */
  const mix = (from, to, share) => from + share * (to - from);

  function opinionColour(opinion) {
    const place = opinion * (SCALE.length - 1);
    const below = Math.min(Math.floor(place), SCALE.length - 2);
    const lower = SCALE[below];
    const upper = SCALE[below + 1];
    const channel = (k) => Math.round(mix(lower[k], upper[k], place - below));
    return `rgb(${[0, 1, 2].map(channel)})`;
  }

  class Pen {
    /** Clears the canvas. A point is anything with `x` and `y`. */
    constructor(canvas) {
      this.width = canvas.clientWidth;
      this.height = canvas.clientHeight;
      canvas.width = Math.round(this.width * devicePixelRatio);
      canvas.height = Math.round(this.height * devicePixelRatio);
      this.family = getComputedStyle(canvas).fontFamily;
      this.context = canvas.getContext("2d");
      this.context.scale(devicePixelRatio, devicePixelRatio);
      this.context.lineJoin = "round";
      this.context.textBaseline = "middle";
    }

    line(points, colour, { width = 1, dash = [], alpha = 1 } = {}) {
      const { context } = this;
      context.strokeStyle = colour;
      context.lineWidth = width;
      context.globalAlpha = alpha;
      context.setLineDash(dash);
      context.beginPath();
      for (const { x, y } of points) context.lineTo(x, y);
      context.stroke();
    }

    disc({ x, y }, radius, colour, alpha = 1) {
      const { context } = this;
      context.fillStyle = colour;
      context.globalAlpha = alpha;
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }

    box(left, top, width, height, colour) {
      this.context.fillStyle = colour;
      this.context.globalAlpha = 1;
      this.context.fillRect(left, top, width, height);
    }

    text(words, { x, y }, { colour = INK.soft, align = "center", font = "12px" } = {}) {
      this.context.fillStyle = colour;
      this.context.globalAlpha = 1;
      this.context.textAlign = align;
      this.context.font = `${font} ${this.family}`;
      this.context.fillText(words, x, y);
    }

    /** A large dot that bears a person's number. */
    person(point, number, opinion, { radius = 10, faded = false } = {}) {
      this.disc(point, radius + 1.5, "white");
      this.disc(point, radius, opinionColour(opinion), faded ? 0.25 : 1);
      const isLight = faded || opinion >= LIGHT_OPINION;
      const colour = isLight ? "black" : "white";
      this.text(
        number,
        { x: point.x, y: point.y + 0.5 },
        { colour, font: `600 ${radius + 1}px` },
      );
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
