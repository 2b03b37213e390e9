// Where the people stand. Ties pull and everyone repels: opinions play no part.
"use strict";
{
  const REPULSION = 0.06;
  const SPRING = 0.07;
  const GRAVITY = { x: 0.03, y: 0.045 }; // weaker sideways, to put camps side by side
  const SOFTENING = 0.05; // keeps the push between two points at one place finite
  const INERTIA = 0.7; // the share of its speed that a point keeps in a tick
  const TOP_SPEED = 0.25;
  const COOLING = 0.985; // the share of the heat that is left after a tick
  const COLD = 0.02; // at this heat the points stop
  const START_WIDTH = 10; // of the square in which the points are first scattered

  class Layout {
    constructor(N, ties) {
      const random = Playground.generator(0);
      const anywhere = () => START_WIDTH * random() - START_WIDTH / 2;
      const place = () => ({ x: anywhere(), y: anywhere(), vx: 0, vy: 0 });
      this.points = Array.from({ length: N }, place);
      this.ties = ties;
      this.warm();
      this.settle();
    }

    /** Let the points move again, as they must after a tie has changed. */
    warm() {
      this.heat = 1;
    }

    isMoving() {
      return this.heat > COLD;
    }

    settle() {
      while (this.isMoving()) this.tick();
    }

    /**
     * Move every point a little along its forces.
     * The colder it is, the less they move.
     */
    tick() {
      this.repel();
      this.attract();
      for (const point of this.points) {
        point.vx = INERTIA * (point.vx - GRAVITY.x * point.x);
        point.vy = INERTIA * (point.vy - GRAVITY.y * point.y);
        const brake = Math.min(1, TOP_SPEED / Math.sqrt(point.vx ** 2 + point.vy ** 2));
        point.x += this.heat * brake * point.vx;
        point.y += this.heat * brake * point.vy;
      }
      this.heat *= COOLING;
    }

    repel() {
      for (const a of this.points) {
        for (const b of this.points) {
          const dx = a.x - b.x;
          const dy = a.y - b.y;
          const push = REPULSION / (dx * dx + dy * dy + SOFTENING);
          a.vx += push * dx;
          a.vy += push * dy;
        }
      }
    }

    attract() {
      for (const [i, j] of this.ties) {
        const a = this.points[i];
        const b = this.points[j];
        const dx = SPRING * (b.x - a.x);
        const dy = SPRING * (b.y - a.y);
        a.vx += dx;
        a.vy += dy;
        b.vx -= dx;
        b.vy -= dy;
      }
    }

    /** The points in pixels, as large as fits a box with this margin. */
    fitted(width, height, margin) {
      const [left, right] = extent(this.points.map((point) => point.x));
      const [top, bottom] = extent(this.points.map((point) => point.y));
      const scale = Math.min(
        (width - 2 * margin) / (right - left),
        (height - 2 * margin) / (bottom - top),
      );
      return this.points.map(({ x, y }) => ({
        x: width / 2 + scale * (x - (left + right) / 2),
        y: height / 2 + scale * (y - (top + bottom) / 2),
      }));
    }
  }

  function extent(values) {
    return [Math.min(...values), Math.max(...values)];
  }

  window.Playground = { ...window.Playground, Layout };
}
