import { type Pixels, scaledSize, type Size } from '../../codecs/pixels.js';
import { writePngInStrips } from '../../codecs/png/png-writer.js';
import type { Drawing } from '../drawing/drawing.js';
import { rasterise } from './rasterise.js';

/** A strip of this many pixels takes 32 MB, and a few times that while it is drawn. */
const STRIP_PIXELS = 8_000_000;

export function pixelSize({ page, mmPerUnit }: Pick<Drawing, 'page' | 'mmPerUnit'>, dpi: number): Size {
  return scaledSize(page, (mmPerUnit * dpi) / 25.4);
}

/** A PNG at true size, on a transparent ground. `startResvg` must have finished. */
export function drawPng(drawing: Omit<Drawing, 'fonts'>, dpi: number, onStrip?: () => void): Promise<Blob> {
  const { page, children } = drawing;
  const size = pixelSize(drawing, dpi);
  const step = Math.ceil(STRIP_PIXELS / size.width);
  async function* strips(): AsyncGenerator<Pixels> {
    for (let top = 0; top < size.height; top += step) {
      const rows = Math.min(step, size.height - top);
      const region = {
        ...page,
        y: page.y + (page.height * top) / size.height,
        height: (page.height * rows) / size.height,
      };
      yield await rasterise(children, region, size.width, rows);
      onStrip?.();
    }
  }
  return writePngInStrips(size, dpi, strips());
}
