import { divideByAlpha, type Pixels, scaledSize } from '../../codecs/pixels.js';
import type { DrawingNode, Group, PictureNode } from '../drawing/drawing.js';
import { type Box, grow } from '../geometry/box.js';
import { fitBox, transformBox } from '../geometry/matrix.js';
import { svgFile, SvgWriter } from '../svg/write/write-svg.js';
import { Cropper } from './crop-to-visible.js';
import { cropPixels, decodePicture } from './decode-picture.js';
import { pictureOf } from './picture-reader.js';
import { premultipliedPixels, withDrawing } from './resvg.js';

export interface RasterOptions {
  background?: 'white';
  /** Leaves the colours multiplied by alpha. */
  premultiplied?: boolean;
}

const MAX_SIDE_PIXELS = 8192;

/** Draws `region` of some nodes, stretched to the size. Their lettering must be set, and `startResvg` must have finished. */
export async function rasterise(
  nodes: DrawingNode[],
  region: Box,
  width: number,
  height: number,
  { background, premultiplied }: RasterOptions = {},
): Promise<Pixels> {
  const canvas = { x: 0, y: 0, width, height };
  const cropper = new Cropper(canvas);
  const visible = cropper.crop(nodes, fitBox(region, canvas, 'none'), grow(canvas, 1));
  const made = new Map<object, Map<string, DrawingNode[]>>();
  for (const pending of cropper.pending) {
    // Each clone of a picture needs the same pixels.
    const [source, key] =
      'node' in pending
        ? [pending.node.picture, JSON.stringify([pending.reduction, pending.part])]
        : [pending.group, ''];
    const known = made.get(source) ?? made.set(source, new Map()).get(source)!;
    if (!known.has(key))
      known.set(
        key,
        'node' in pending
          ? await partOfPicture(pending.node, pending.part, pending.reduction)
          : await pictureOfGroup(pending.group, pending.region, pending.scale),
      );
    pending.into.children = known.get(key)!;
  }
  const svg = svgFile({ page: region, mmPerUnit: 1 }, new SvgWriter().write(visible), { width, height });
  const pixels = withDrawing(svg, { background }, premultipliedPixels);
  if (!background && !premultiplied) divideByAlpha(pixels);
  return pixels;
}

async function placed(pixels: Pixels, frame: Box): Promise<DrawingNode[]> {
  return [
    { kind: 'picture', picture: await pictureOf(pixels), transform: fitBox({ ...pixels, x: 0, y: 0 }, frame, 'none') },
  ];
}

async function partOfPicture(node: PictureNode, part: Box, reduction: number): Promise<DrawingNode[]> {
  const pixels = await decodePicture(node.picture, reduction);
  if (!pixels) return [{ ...node, transform: undefined }];
  const [across, down] = [node.picture.width / pixels.width, node.picture.height / pixels.height];
  const [x, y] = [Math.floor(part.x / across), Math.floor(part.y / down)];
  const width = Math.min(pixels.width, Math.ceil((part.x + part.width) / across)) - x;
  const height = Math.min(pixels.height, Math.ceil((part.y + part.height) / down)) - y;
  const cut = { x, y, width, height };
  return width > 0 && height > 0 ? placed(cropPixels(pixels, cut), transformBox([across, 0, 0, down, 0, 0], cut)) : [];
}

async function pictureOfGroup(group: Group, region: Box, scale: number): Promise<DrawingNode[]> {
  if (!(region.width > 0 && region.height > 0)) return [];
  const { width, height } = scaledSize(
    region,
    Math.min(scale, MAX_SIDE_PIXELS / Math.max(region.width, region.height)),
  );
  return placed(await rasterise([group], region, width, height), region);
}
