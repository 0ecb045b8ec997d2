import { drawPlot, overlap } from './plot.js';

const WINDOW_MS = 4000;
const DEGREES_A_MS = 0.18;
/** Drawing the plot for every frame would take processor time from the reader that it watches. */
const REDRAW_IN_RACE_MS = 120;

/** Times the page's frames, plots them, and turns the reel. A CSS animation would turn on through a freeze. */
export class Monitor {
  #canvas;
  #reel;
  #motion;
  #frames = [];
  #turns = [];
  /** While a race is run, it has only a `start`. After it, the plot stays on it. */
  #race;
  #inView = false;
  #lastFrame;
  #request;
  #drawnAt = 0;

  constructor({ canvas, reel, motion }) {
    this.#canvas = canvas;
    this.#reel = reel;
    this.#motion = motion;
    motion.checked = !matchMedia('(prefers-reduced-motion: reduce)').matches;
    motion.addEventListener('change', () => this.#restart());
    document.addEventListener('visibilitychange', () => this.#restart());
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(canvas);
    new IntersectionObserver((entries) => {
      this.#inView = entries.at(-1).isIntersecting;
      if (!this.#racing) this.#restart();
    }).observe(canvas);
  }

  startRace() {
    this.#frames = [];
    this.#turns = [];
    this.#race = { start: performance.now() };
    this.#restart();
  }

  /** Runs a reader, and gives its result with its `time` and its `longestFrame`. */
  async measure({ id, name, read }) {
    const turn = { id, name, start: performance.now() };
    this.#turns.push(turn);
    const result = await read();
    turn.end = performance.now();
    // The frame that the reader held up is only over once the next one starts.
    await new Promise((resolve) => requestAnimationFrame(resolve));
    const lengths = this.#frames.filter((frame) => overlap(frame, turn)).map(({ start, end }) => end - start);
    return { name, ...result, time: turn.end - turn.start, longestFrame: Math.max(...lengths) };
  }

  endRace() {
    this.#race.end = performance.now();
    this.#draw();
  }

  get #racing() {
    return this.#race !== undefined && this.#race.end === undefined;
  }

  /** The time for which nothing was asked to be drawn is no frame. */
  #restart() {
    if (this.#racing && this.#turns.length > 0) return;
    cancelAnimationFrame(this.#request);
    this.#lastFrame = undefined;
    this.#request = requestAnimationFrame(this.#onFrame);
  }

  #onFrame = () => {
    const moving = this.#inView && this.#motion.checked;
    if (!moving && !this.#racing) return;
    this.#request = requestAnimationFrame(this.#onFrame);
    // Not the callback's own time, which after a freeze can be that of a frame that was never drawn.
    const now = performance.now();
    if (moving) this.#reel.style.transform = `rotate(${(now * DEGREES_A_MS) % 360}deg)`;
    if (this.#race?.end) return;
    if (this.#lastFrame) this.#frames.push({ start: this.#lastFrame, end: now });
    if (!this.#race) this.#frames = this.#frames.filter(({ end }) => end > now - WINDOW_MS);
    this.#lastFrame = now;
    if (moving && (!this.#race || now - this.#drawnAt > REDRAW_IN_RACE_MS)) this.#draw();
  };

  #draw() {
    const now = this.#lastFrame ?? performance.now();
    this.#drawnAt = now;
    const start = this.#race?.start ?? now - WINDOW_MS;
    const end = this.#race?.end ?? Math.max(now, start + WINDOW_MS);
    drawPlot(this.#canvas, { start, end, frames: this.#frames, turns: this.#turns });
  }
}
