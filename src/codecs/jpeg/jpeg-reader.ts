// No library that runs in a worker decodes a JPEG straight to a smaller size, and at full size a whole template takes
// gigabytes. This one also reads the four inks that resvg cannot.
import { viewOf } from '../bytes.js';
import { type Pixels, scaledSize, type Size } from '../pixels.js';
import { type Band, huffmanTable, type HuffmanTable, ScanReader, ZIGZAG } from './entropy.js';
import { mixPlanes, type Plane, writeBlock } from './planes.js';

const MARKER = {
  baseline: 0xc0,
  extended: 0xc1,
  progressive: 0xc2,
  huffman: 0xc4,
  end: 0xd9,
  scan: 0xda,
  steps: 0xdb,
  restart: 0xdd,
  adobe: 0xee,
};

interface Component extends Plane {
  id: number;
  stepTable: number;
  rows: number;
  /** Of a progressive file, all coefficients. Where only each block's mean is needed, just that. */
  blocks: Int16Array;
  blockLength: number;
  mean: number;
}

/** Decodes at a half, a quarter or an eighth of the size, where `reduction` is at least 2, 4 or 8. It ignores EXIF. With `keepsInks`, four inks come as they are stored, the last in the place of alpha. */
export function readJpeg(bytes: Uint8Array, reduction = 1, keepsInks = false): Pixels | undefined {
  try {
    return new JpegReader(bytes, 8 / Math.min(8, 2 ** Math.floor(Math.log2(reduction)))).read(keepsInks);
  } catch {
    return undefined;
  }
}

class JpegReader {
  readonly #steps: Uint16Array[] = [];
  readonly #tables: HuffmanTable[] = [];
  #components: Component[] = [];
  #size: Size = { width: 0, height: 0 };
  /** The picture's unit, in blocks of its finest channel. */
  #unit: Size = { width: 1, height: 1 };
  #isProgressive = false;
  #restartEvery = 0;
  #adobeTransform?: number;

  constructor(
    readonly bytes: Uint8Array,
    readonly side: number,
  ) {}

  read(keepsInks: boolean): Pixels | undefined {
    const { bytes, side } = this;
    for (let at = 2; at < bytes.length;) {
      const marker = bytes[at + 1]!;
      if (bytes[at] !== 0xff || marker === 0xff || marker === 0 || (marker & 0xf8) === 0xd0)
        at = bytes.indexOf(0xff, at + 1) >>> 0;
      else if (marker === MARKER.end) break;
      else {
        const content = bytes.subarray(at + 4, (at += 2 + viewOf(bytes).getUint16(at + 2)));
        if (marker === MARKER.scan) at = this.#readScan(content, at);
        else this.#readSegment(marker, content);
      }
    }
    const components = this.#components;
    if (components.length === 0) return undefined;
    for (const each of this.#isProgressive ? components : []) {
      const { columns, rows, blocks, blockLength, stepTable } = each;
      for (let block = 0; block < columns * rows; block++)
        writeBlock(
          each,
          block % columns,
          Math.floor(block / columns),
          blocks,
          block * blockLength,
          this.#steps[stepTable]!,
        );
    }
    const isRgb = String.fromCharCode(...components.map(({ id }) => id)) === 'RGB';
    const isLuma =
      components.length > 1 &&
      (this.#adobeTransform === undefined ? components.length === 3 && !isRgb : this.#adobeTransform > 0);
    const size = { width: Math.ceil((this.#size.width * side) / 8), height: Math.ceil((this.#size.height * side) / 8) };
    return mixPlanes(components, size, scaledSize(this.#unit, side), isLuma, keepsInks);
  }

  #readSegment(marker: number, content: Uint8Array): void {
    const view = viewOf(content);
    if (marker === MARKER.restart) this.#restartEvery = view.getUint16(0);
    else if (marker === MARKER.adobe) this.#adobeTransform = content[11];
    else if (marker >= MARKER.baseline && marker <= MARKER.progressive)
      this.#readFrame(content, marker === MARKER.progressive);
    for (let at = 0; marker === MARKER.steps && at < content.length;) {
      const kind = content[at++]!;
      const steps = (this.#steps[kind & 15] = new Uint16Array(64));
      for (let index = 0; index < 64; index++, at += kind >> 4 ? 2 : 1)
        steps[ZIGZAG[index]!] = kind >> 4 ? view.getUint16(at) : view.getUint8(at);
    }
    for (let at = 0; marker === MARKER.huffman && at < content.length;) {
      const counts = content.subarray(at + 1, at + 17);
      this.#tables[content[at]!] = huffmanTable(counts, content.subarray(at + 17));
      at += 17 + counts.reduce((sum, count) => sum + count, 0);
    }
  }

  #readFrame(content: Uint8Array, isProgressive: boolean): void {
    if (this.#components.length > 0) throw new Error('A second frame');
    const size = (this.#size = { width: viewOf(content).getUint16(3), height: viewOf(content).getUint16(1) });
    const stated = Array.from({ length: Math.min(4, content[5]!) }, (_, index) => {
      const [id = 0, sampling = 0, stepTable = 0] = content.subarray(6 + 3 * index);
      return {
        id,
        stepTable,
        across: content[5] === 1 ? 1 : sampling >> 4,
        down: content[5] === 1 ? 1 : sampling & 15,
      };
    });
    const unit = (this.#unit = {
      width: Math.max(...stated.map(({ across }) => across)),
      height: Math.max(...stated.map(({ down }) => down)),
    });
    this.#isProgressive = isProgressive;
    this.#components = stated.map((each) => {
      const [columns, rows] = [
        Math.ceil(size.width / 8 / unit.width) * each.across,
        Math.ceil(size.height / 8 / unit.height) * each.down,
      ];
      // Colour that was stored at half the size can be decoded twice as finely.
      const side = !isProgressive && each.across < unit.width ? Math.min(8, 2 * this.side) : this.side;
      const blockLength = side === 1 ? 1 : 64;
      const blocks = new Int16Array(isProgressive ? columns * rows * blockLength : 64);
      return {
        ...each,
        columns,
        rows,
        side,
        blocks,
        blockLength,
        mean: 0,
        samples: new Uint8ClampedArray(columns * rows * side * side),
      };
    });
  }

  /** Gives the place after its data. */
  #readScan(header: Uint8Array, start: number): number {
    const count = header[0]!;
    const [first = 0, last = 63, bits = 0] = this.#isProgressive ? header.subarray(1 + 2 * count) : [];
    const band = { first, last: Math.min(63, last), shift: bits & 15, refines: bits >> 4 > 0 };
    if (first > 0 && this.side === 1) return start;
    const parts = Array.from({ length: count }, (_, index) => {
      const [id, tables = 0] = header.subarray(1 + 2 * index);
      return {
        component: this.#components.find((each) => each.id === id)!,
        means: this.#tables[tables >> 4]!,
        bands: this.#tables[16 | (tables & 15)]!,
      };
    });
    // A scan of one channel runs over its own blocks, and not over the picture's units.
    const { across, down } = count === 1 ? parts[0]!.component : { across: 1, down: 1 };
    const columns = Math.ceil((this.#size.width * across) / this.#unit.width / 8);
    const rows = Math.ceil((this.#size.height * down) / this.#unit.height / 8);
    const reader = new ScanReader(this.bytes, start);
    for (let unit = 0; unit < columns * rows; unit++) {
      if (unit === 0 || unit % this.#restartEvery === 0) {
        if (unit > 0) reader.restart();
        for (const { component } of parts) component.mean = 0;
      }
      for (const { component, means, bands } of parts) {
        const wide = count === 1 ? 1 : component.across;
        const high = count === 1 ? 1 : component.down;
        for (let y = 0; y < high; y++) {
          for (let x = 0; x < wide; x++)
            this.#readBlock(
              reader,
              component,
              (unit % columns) * wide + x,
              Math.floor(unit / columns) * high + y,
              band,
              means,
              bands,
            );
        }
      }
    }
    return reader.at;
  }

  #readBlock(
    reader: ScanReader,
    component: Component,
    column: number,
    row: number,
    band: Band,
    means: HuffmanTable,
    bands: HuffmanTable,
  ): void {
    const { blocks } = component;
    if (!this.#isProgressive) {
      if (component.side > 1) for (let at = 1; at < 64; at++) blocks[at] = 0;
      blocks[0] = component.mean += reader.meanStep(means);
      reader.band(bands, band, blocks, 0, false);
      return writeBlock(component, column, row, blocks, 0, this.#steps[component.stepTable]!);
    }
    const block = (row * component.columns + column) * component.blockLength;
    if (band.first > 0 && band.refines) reader.refineBand(bands, band, blocks, block);
    else if (band.first > 0) reader.band(bands, band, blocks, block, true);
    else if (band.refines) blocks[block]! |= reader.bits(1) << band.shift;
    else blocks[block] = (component.mean += reader.meanStep(means)) << band.shift;
  }
}
