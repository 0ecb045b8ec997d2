// From a JPEG's coefficients to pixels (ITU-T T.81, section A.3).
import { OPAQUE, type Pixels, type Size } from '../pixels.js';

/** One channel of a picture. */
export interface Plane {
  /** Blocks across and down in each unit of the picture. */
  across: number;
  down: number;
  columns: number;
  /** How many samples a side each block is decoded to: 1, 2, 4 or 8. */
  side: number;
  samples: Uint8ClampedArray;
}

const COSINES = [1, 2, 4, 8].reduce<Float32Array[]>((tables, side) => {
  tables[side] = Float32Array.from({ length: side * side }, (_, at) => {
    const [frequency, place] = [Math.floor(at / side), at % side];
    return (frequency ? 0.5 : Math.SQRT1_2 / 2) * Math.cos(((2 * place + 1) * frequency * Math.PI) / (2 * side));
  });
  return tables;
}, []);
const row = new Float32Array(8);
const sums = new Float32Array(64);

/** The inverse transform of a block's lowest frequencies gives the block at a smaller size. */
export function writeBlock(
  { side, samples, columns }: Plane,
  column: number,
  line: number,
  blocks: Int16Array,
  block: number,
  steps: Uint16Array,
): void {
  const stride = columns * side;
  const corner = line * side * stride + column * side;
  if (side === 1) return void (samples[corner] = 128 + (blocks[block]! * steps[0]!) / 8);
  const cosines = COSINES[side]!;
  for (let at = side * side - 1; at >= 0; at--) sums[at] = 128;
  for (let v = 0; v < side; v++) {
    let isEmpty = true;
    for (let u = 0; u < side; u++) {
      const value = blocks[block + v * 8 + u]! * steps[v * 8 + u]!;
      if (value === 0) continue;
      for (let x = 0; x < side; x++) row[x] = (isEmpty ? 0 : row[x]!) + value * cosines[u * side + x]!;
      isEmpty = false;
    }
    for (let y = 0; !isEmpty && y < side; y++) {
      const weight = cosines[v * side + y]!;
      for (let x = 0; x < side; x++) sums[y * side + x]! += row[x]! * weight;
    }
  }
  for (let y = 0; y < side; y++) for (let x = 0; x < side; x++) samples[corner + y * stride + x] = sums[y * side + x]!;
}

/** `unit` is the size of the picture's unit in the pixels that are made. Inks are stored inverted, and mixed as browsers do. */
export function mixPlanes(
  planes: Plane[],
  { width, height }: Size,
  unit: Size,
  isLuma: boolean,
  keepsInks: boolean,
): Pixels {
  const data = new Uint8ClampedArray(width * height * 4).fill(OPAQUE);
  const places = planes.map(({ across, side }) =>
    Int32Array.from({ length: width }, (_, x) => (x * across * side) / unit.width),
  );
  const rows = planes.map(() => new Uint8Array(width));
  const [first, second = first!, third = first!, black] = rows;
  for (let y = 0, at = 0; y < height; y++) {
    planes.forEach(({ samples, down, side, columns }, index) => {
      const [start, own, from] = [
        Math.floor((y * down * side) / unit.height) * columns * side,
        rows[index]!,
        places[index]!,
      ];
      for (let x = 0; x < width; x++) own[x] = samples[start + from[x]!]!;
    });
    for (let x = 0; x < width; x++, at += 4) {
      const luma = first![x]!;
      const blue = second[x]! - 128;
      const red = third[x]! - 128;
      data[at] = isLuma ? luma + 1.402 * red : luma;
      data[at + 1] = isLuma ? luma - 0.344136 * blue - 0.714136 * red : second[x]!;
      data[at + 2] = isLuma ? luma + 1.772 * blue : third[x]!;
      for (let channel = at; black && channel < at + 3; channel++)
        data[channel] =
          ((isLuma ? OPAQUE - data[channel]! : data[channel]!) * (keepsInks ? OPAQUE : black[x]!)) / OPAQUE;
      if (black && keepsInks) data[at + 3] = black[x]!;
    }
  }
  return { width, height, data };
}
