import { fromBase64, toBase64 } from '../../../codecs/base64.js';
import { BobbinError } from '../../../common/errors.js';
import { type PictureInfo, pictureInfo } from '../../../codecs/picture-info.js';
import { say } from '../phrases.js';

/** docs/designs.md lists these. A whole garment at 150 dpi is about 70 million pixels. */
export const PIXEL_LIMITS = { each: 100_000_000, total: 300_000_000 };

/** Enough for the header, unless a JPEG has a large colour profile or thumbnail before it. */
const HEADER_CHARACTERS = 8192;

export function checkPixels(pixels: number, limit: keyof typeof PIXEL_LIMITS): void {
  if (pixels <= PIXEL_LIMITS[limit]) return;
  throw new BobbinError(
    'too-large',
    say(limit === 'each' ? 'pixelLimit' : 'totalPixelLimit', { limit: PIXEL_LIMITS[limit] }),
  );
}

/** A `data:` address's content as plain base64, or nothing where it is damaged. */
export function base64Of(address: string): string | undefined {
  const comma = address.indexOf(',');
  const content = address.slice(comma + 1);
  try {
    const unescaped = content.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
    if (!/;\s*base64\s*$/i.test(address.slice(0, comma))) return toBase64(new TextEncoder().encode(unescaped));
    const base64 = unescaped.replace(/\s+/g, '');
    return /[^\w+/=]|_|=[^=]/.test(base64) || base64.length % 4 === 1 ? undefined : base64;
  } catch {
    return undefined;
  }
}

/** The bytes decide what a picture is, not the type that its address claims. */
export function embeddedInfo(base64: string): PictureInfo | undefined {
  const info = pictureInfo(fromBase64(base64.slice(0, HEADER_CHARACTERS)));
  return info ?? (base64.startsWith('/9j/') ? pictureInfo(fromBase64(base64)) : undefined);
}
