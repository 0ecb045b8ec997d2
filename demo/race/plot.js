import { duration } from './figures.js';

const SHORTEST_MS = 4;
const LONGEST_MS = 20_000;
const GRID_MS = [10, 100, 1000, 10_000];
const AXIS_WIDTH = 52;
const LABEL_HEIGHT = 22;
const COLOURS = ['line', 'field-line', 'muted', 'bobbin', 'sheetjs'];

/** The scale is logarithmic: a freeze is hundreds of times as long as a smooth frame. */
const shareOf = (ms) => Math.min(1, Math.max(0, Math.log(ms / SHORTEST_MS) / Math.log(LONGEST_MS / SHORTEST_MS)));

function clearedContext(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pixels = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
  if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
  const context = canvas.getContext('2d');
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, width, height);
  return { context, width, height };
}

/**
 * Draws the time from `start` to `end`, with a bar for each frame that is as wide and as tall as the frame was long.
 * Frames and turns have a `start` and an `end` too; a turn is the time in which one reader ran.
 */
export function drawPlot(canvas, { start, end, frames, turns }) {
  const { context, width, height } = clearedContext(canvas);
  const style = getComputedStyle(canvas);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]));
  const x = (time) => AXIS_WIDTH + Math.max(0, (time - start) / (end - start)) * (width - AXIS_WIDTH);
  const y = (ms) => height - shareOf(ms) * (height - LABEL_HEIGHT);

  context.font = `500 12px ${style.fontFamily}`;
  context.textBaseline = 'middle';
  for (const ms of GRID_MS) {
    context.fillStyle = colours.line;
    context.fillRect(AXIS_WIDTH, Math.round(y(ms)), width, 1);
    context.fillStyle = colours.muted;
    context.fillText(duration(ms).replace('.00', ''), 0, y(ms));
  }

  for (const turn of turns) {
    context.fillStyle = colours[turn.id];
    context.fillText(turn.name, x(turn.start), LABEL_HEIGHT / 3);
    context.globalAlpha = 0.1;
    context.fillRect(x(turn.start), LABEL_HEIGHT, x(turn.end ?? end) - x(turn.start), height);
    context.globalAlpha = 1;
  }

  for (const frame of frames) {
    const turn = turns.find((each) => overlap(frame, each));
    const span = x(frame.end) - x(frame.start);
    context.fillStyle = colours[turn?.id ?? 'field-line'];
    context.fillRect(x(frame.start), y(frame.end - frame.start), span > 2 ? span - 1 : span, height);
  }
}

/** A turn that is still running has no `end`. */
export const overlap = (frame, turn) => frame.end > turn.start && frame.start < (turn.end ?? Infinity);
