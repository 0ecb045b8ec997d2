import { readFileSync } from 'node:fs';
import { premultipliedPixels, startResvg, withDrawing } from '../../src/graphics/raster/resvg.ts';

await startResvg(
  await WebAssembly.compile(readFileSync(new URL(import.meta.resolve('@resvg/resvg-wasm/index_bg.wasm')))),
);

/** resvg's own picture of a region of an SVG, on white. None of Bobbin's reading or cropping has a part in it. */
export function drawByResvg(
  text,
  region,
  width = Math.round(region.width),
  height = Math.round(region.height),
  options = {},
) {
  const inner = text.slice(text.search(/<svg\b/)).replace(/<svg\b[^>]*>/, (tag) => {
    const [x, y, across, down] = /viewBox="([^"]*)"/
      .exec(tag)[1]
      .trim()
      .split(/[\s,]+/);
    const bare = tag.replace(/\s(x|y|width|height|overflow)="[^"]*"/g, '');
    return bare.replace('<svg', `<svg x="${x}" y="${y}" width="${across}" height="${down}" overflow="visible"`);
  });
  const frame = `width="${width}" height="${height}" viewBox="${region.x} ${region.y} ${region.width} ${region.height}" preserveAspectRatio="none"`;
  return withDrawing(
    `<svg xmlns="http://www.w3.org/2000/svg" ${frame}>${inner}</svg>`,
    { background: 'white', ...options },
    premultipliedPixels,
  );
}
