// The basic shapes of CSS Shapes 1, section 3.1, and the gradients of CSS Images 3, section 3.
import { clipOf } from '../../drawing/clips.js';
import type { Clip } from '../../drawing/drawing.js';
import type { Fill, Gradient, GradientStop } from '../../drawing/paint.js';
import { type Box, centreOf, type Point } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import { boxPath, parsePath, type Path, transformPath } from '../../geometry/path.js';
import { toDegrees, toUserUnits } from '../css/length.js';
import { readColour } from '../css/read-colour.js';
import { type Measure, readPosition } from '../css/transforms.js';
import { parseCall, splitAt, unquote, wordsIn } from '../css/values.js';
import { ellipsePath, polylinePath, roundedBoxPath } from './read-shape.js';

function sidesOf<Value>([top, right = top, bottom = top, left = right]: Value[]): Value[] {
  return [top!, right!, bottom!, left!];
}

/** The words before and after a keyword. */
function around(text: string, keyword: string): [string[], string[]] {
  const words = wordsIn(text);
  const at = words.indexOf(keyword);
  return at < 0 ? [words, []] : [words.slice(0, at), words.slice(at + 1)];
}

function centreIn(position: string[], measure: Measure): Point | undefined {
  return readPosition(position.length > 0 ? position : ['center'], measure);
}

/** Gives nothing for what is not supported. Without a shape, it is the box itself. */
export function readCssShape(word: string | undefined, box: Box, measure: Measure): Clip | undefined {
  if (!word) return clipOf(boxPath(box));
  const { name = '', inside = '' } = parseCall(word) ?? {};
  const parts = splitAt(inside, ',');
  const rule = /^(nonzero|evenodd)$/.test(parts[0]!) ? (parts.shift() as Fill['rule']) : 'nonzero';
  const along = (text: string, index: number): number => measure(text, (index % 2) as 0 | 1) ?? NaN;
  let path: Path | undefined;
  if (name === 'path') path = parsePath(unquote(parts.join()));
  else if (name === 'polygon')
    path = polylinePath(
      parts.flatMap((part) => wordsIn(part).map(along)),
      true,
    );
  else if (name === 'circle' || name === 'ellipse') {
    const [radii, position] = around(inside, 'at');
    const centre = centreIn(position, measure) ?? [NaN, NaN];
    const radius = (text = 'closest-side', axes: (0 | 1)[] = [0, 1]): number => {
      const sides = axes.flatMap((axis) =>
        [centre[axis], (axis ? box.height : box.width) - centre[axis]].map(Math.abs),
      );
      if (text.endsWith('-side')) return text === 'closest-side' ? Math.min(...sides) : Math.max(...sides);
      return Math.hypot(...axes.map((axis) => along(text, axis))) / Math.sqrt(axes.length);
    };
    path =
      name === 'circle'
        ? ellipsePath(centre, radius(radii[0]), radius(radii[0]))
        : ellipsePath(centre, radius(radii[0], [0]), radius(radii[1], [1]));
  } else if (name === 'inset' || name === 'xywh') {
    const [lengths, [round = '0', ...unlike]] = around(inside, 'round');
    const [a = NaN, b = NaN, c = NaN, d = NaN] =
      name === 'xywh' ? lengths.map(along) : sidesOf(lengths).map((text, index) => along(text, index + 1));
    const frame =
      name === 'xywh'
        ? { x: a, y: b, width: c, height: d }
        : { x: d, y: a, width: Math.max(0, box.width - b - d), height: Math.max(0, box.height - a - c) };
    if (unlike.length === 0) path = roundedBoxPath(frame, along(round, 0), along(round, 1));
  }
  return path?.points.every(Number.isFinite) ? clipOf(transformPath(path, translation(box.x, box.y)), rule) : undefined;
}

/** Gives nothing for what is not supported. */
export function readCssGradient(word: string, box: Box, measure: Measure, current?: string): Gradient | undefined {
  const { name = '', inside = '' } = parseCall(word) ?? {};
  const parts = splitAt(inside, ',');
  const setting = readColour(wordsIn(parts[0]!)[0] ?? '', current) ? '' : parts.shift()!;
  const { width, height } = box;
  if (name === 'linear-gradient') {
    const [across, down] = [
      /right/.test(setting) ? 1 : /left/.test(setting) ? -1 : 0,
      /top/.test(setting) ? -1 : /bottom|^$/.test(setting) ? 1 : 0,
    ];
    const angle =
      across || down ? Math.atan2(across * height, -down * width) : ((toDegrees(setting) ?? NaN) * Math.PI) / 180;
    const length = Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
    const [x, y] = [(Math.sin(angle) * length) / 2, (-Math.cos(angle) * length) / 2];
    const stops = readStops(parts, length, current);
    return (
      stops && {
        kind: 'linear',
        stops,
        spread: 'pad',
        transform: translation(...centreOf(box)),
        from: [-x, -y],
        to: [x, y],
      }
    );
  }
  const [form, position] = around(setting, 'at');
  const centre = centreIn(position, measure);
  if (
    name !== 'radial-gradient' ||
    !centre ||
    !form.every((each) => /^(circle|ellipse|(closest|farthest)-(side|corner))$/.test(each))
  )
    return undefined;
  const pick = /closest/.test(setting) ? Math.min : Math.max;
  const [x, y] = [
    pick(Math.abs(centre[0]), Math.abs(width - centre[0])),
    pick(Math.abs(centre[1]), Math.abs(height - centre[1])),
  ];
  const toSide = setting.includes('-side');
  const round = toSide ? pick(x, y) : Math.hypot(x, y);
  const [rx, ry] = form.includes('circle') ? [round, round] : toSide ? [x, y] : [x * Math.SQRT2, y * Math.SQRT2];
  const stops = readStops(parts, rx, current);
  const circles = { centre: [0, 0] as Point, focus: [0, 0] as Point, radius: 1, focusRadius: 0 };
  return stops && ry > 0
    ? {
        kind: 'radial',
        stops,
        spread: 'pad',
        transform: [rx, 0, 0, ry, box.x + centre[0], box.y + centre[1]],
        ...circles,
      }
    : undefined;
}

function readStops(parts: string[], length: number, current?: string): GradientStop[] | undefined {
  const stops = parts.flatMap((part) => {
    const [colour = '', ...places] = wordsIn(part);
    const offsets = places.map((place) => (toUserUnits(place, length) ?? NaN) / length);
    return (offsets.length > 0 ? offsets : [undefined]).map((offset) => ({
      offset,
      read: readColour(colour, current),
    }));
  });
  if (!(length > 0) || stops.length < 2 || stops.some(({ read, offset = 0 }) => !read || !(offset >= 0 && offset <= 1)))
    return undefined;
  stops[0]!.offset ??= 0;
  stops.at(-1)!.offset ??= 1;
  let last = 0;
  return stops.map(({ offset, read }, index) => {
    const ahead = stops.slice(index).findIndex((each) => each.offset !== undefined);
    last = Math.max(last, offset ?? last + (stops[index + ahead]!.offset! - last) / (ahead + 1));
    // CSS blends colours that are multiplied by alpha, so a clear stop does not tint its neighbour.
    const tint = read!.alpha > 0 ? read! : (stops[index - 1] ?? stops[index + 1]!).read!;
    return { offset: last, colour: tint.colour, opacity: read!.alpha };
  });
}
