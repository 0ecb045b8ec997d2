import { binaryString } from '../../codecs/bytes.js';
import { readJpeg } from '../../codecs/jpeg/jpeg-reader.js';
import { pictureInfo } from '../../codecs/picture-info.js';
import type { Pixels, Size } from '../../codecs/pixels.js';
import { pngChunks } from '../../codecs/png/png-reader.js';
import { writePng } from '../../codecs/png/png-writer.js';
import { readWebp, webpSize } from '../../codecs/webp.js';
import { crc32 } from '../../codecs/zip/crc32.js';
import { BobbinError } from '../../common/errors.js';
import { unitTo } from '../drawing/bounds.js';
import { omission } from '../drawing/build.js';
import type { DrawingNode, Omission, Picture } from '../drawing/drawing.js';
import type { Box } from '../geometry/box.js';
import { type Matrix, multiply } from '../geometry/matrix.js';
import { say } from '../phrases.js';
import type { Bytes } from '../svg/document/load-bytes.js';

/** docs/designs.md lists these. A whole template at 300 dpi has about 300 million pixels. */
export const PIXEL_LIMITS = {
  each: 600_000_000,
  total: 1_500_000_000,
  /** Of the kinds that have to be decoded whole: WebP, CMYK JPEG and interlaced PNG. */
  whole: 100_000_000,
};

/** For each EXIF orientation, the matrix that turns the stored picture's unit square upright. */
export const UPRIGHT: readonly Matrix[] = [
  [1, 0, 0, 1, 0, 0],
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

const OTHER_FORMATS: [string, RegExp][] = [
  ['AVIF', /^.{4}ftypavi/s],
  ['HEIC', /^.{4}ftyp(he|mif)/s],
  ['GIF', /^GIF8/],
  ['BMP', /^BM/],
  ['TIFF', /^(II\*|MM.\*)/s],
  ['JPEG XL', /^(\xff\n|.{4}JXL)/s],
  ['JPEG 2000', /^.{4}jP/s],
  ['WebP', /^RIFF.{4}WEBP/s],
];

/** A picture as it is shown: upright, and a unit a pixel. */
export interface ShownPicture {
  children: DrawingNode[];
  box: Box;
}

export async function pictureOf(pixels: Pixels): Promise<Picture> {
  return {
    type: 'image/png',
    width: pixels.width,
    height: pixels.height,
    bytes: new Uint8Array(await writePng(pixels).arrayBuffer()),
  };
}

/** Opens the pictures of one design, each once, and keeps count of their pixels. */
export class PictureReader {
  readonly #known = new Map<string, { bytes: Bytes; shown: ShownPicture | Omission }>();
  #pixels = 0;

  /** The decoder is asked for only where there is a WebP. */
  constructor(readonly loadWebpDecoder?: () => Promise<WebAssembly.Module>) {}

  /** The bytes decide what a picture is, not the type that its address claims. What is no file of pixels gives nothing. */
  async read(bytes: Bytes): Promise<ShownPicture | Omission | undefined> {
    const key = `${bytes.length} ${crc32(bytes.subarray(-4096))}`;
    const known = this.#known.get(key);
    if (known && isSameBytes(known.bytes, bytes)) return known.shown;
    const shown = await this.#open(bytes);
    if (shown) this.#known.set(key, { bytes, shown });
    return shown;
  }

  async #open(file: Bytes): Promise<ShownPicture | Omission | undefined> {
    const info = pictureInfo(file);
    if (!info) return this.#openOther(file);
    const { type, orientation, orientationAt, isCmyk } = info;
    this.count(info, isCmyk || (type === 'image/png' && file[28]) ? 'whole' : 'each');
    if (info.isExotic) return omission('picture-format', 'JPEG (12-bit, lossless, arithmetic)');
    if (type === 'image/png' ? !pngChunks(file).has('IEND') : !hasJpegEnd(file))
      return omission('damaged-picture', type);
    // Browsers follow the tag and most other programs do not.
    const bytes = orientation === 1 ? file : file.slice().fill(1, orientationAt, orientationAt! + 1);
    const [width, height] = orientation < 5 ? [info.width, info.height] : [info.height, info.width];
    const inRgb = isCmyk ? readJpeg(bytes) : undefined;
    if (isCmyk && !inRgb) return omission('damaged-picture', type);
    const picture = inRgb ? { ...(await pictureOf(inRgb)), cmykJpeg: bytes } : { type, bytes, width, height };
    const box = { x: 0, y: 0, width: info.width, height: info.height };
    const transform =
      orientation === 1
        ? undefined
        : multiply(unitTo(box), UPRIGHT[orientation - 1]!, [1 / width, 0, 0, 1 / height, 0, 0]);
    return { children: [{ kind: 'picture', picture, transform }], box };
  }

  async #openOther(file: Bytes): Promise<ShownPicture | Omission | undefined> {
    const start = binaryString(file.subarray(0, 16));
    const [format] = OTHER_FORMATS.find(([, signature]) => signature.test(start)) ?? [];
    if (format !== 'WebP' || !this.loadWebpDecoder) return format ? omission('picture-format', format) : undefined;
    const size = webpSize(file);
    if (size) this.count(size, 'whole');
    const pixels = size && (await readWebp(file, await this.loadWebpDecoder()));
    return pixels
      ? { children: [{ kind: 'picture', picture: await pictureOf(pixels) }], box: { x: 0, y: 0, ...size } }
      : omission('damaged-picture', format);
  }

  /** Throws where a picture is past a limit. */
  count({ width, height }: Size, kind: 'each' | 'whole'): void {
    const limit = PIXEL_LIMITS[kind];
    if (width * height > limit) {
      const share = Math.sqrt(limit / (width * height));
      const fitting = { fitWidth: Math.floor(width * share), fitHeight: Math.floor(height * share) };
      throw new BobbinError('too-large', say('pixelLimit', { width, height, limit, ...fitting }));
    }
    if ((this.#pixels += width * height) > PIXEL_LIMITS.total)
      throw new BobbinError('too-large', say('totalPixelLimit', { limit: PIXEL_LIMITS.total }));
  }
}

function isSameBytes(a: Bytes, b: Bytes): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Whether the last scan is followed by the end marker. Cameras add other data after it. */
function hasJpegEnd(bytes: Bytes): boolean {
  for (let at = bytes.lastIndexOf(0xff); at > 0; at = bytes.lastIndexOf(0xff, at - 1))
    if (bytes[at + 1] === 0xd9) return true;
  return false;
}
