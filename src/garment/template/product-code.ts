import encodeQR from 'qr';
import type { Box } from '../../graphics/geometry/box.js';
import { checksum } from '../pattern/checksum.js';

/** What one of a template's two QR codes says. Version 1 is frozen: docs/catalogue.md describes it. */
export interface ProductCode {
  /** As `codeName` writes them. */
  product: string;
  size: string;
  fingerprint: string;
  /** The side of one square of the code, in the pattern's units. */
  module: number;
  /** The code's top left corner in the pattern's coordinates, counted in modules. */
  column: number;
  row: number;
  /** Modules a side. */
  side: number;
}

/** Modules a side. Every code is QR version 4 or, with long names, up to 7. */
export const CODE_SIDES = [33, 37, 41, 45];
export const QUIET_MODULES = 4;

const MAX_NAME_LENGTH = 24;
const CODE = /^(BOBBIN(\d+)\/(.*))\/([\da-f]{8})$/;

/** An id or size as a code holds it. A long one would make the modules too small to read, and gives way to its hash. */
export function codeName(name: string): string {
  const escaped = encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(name)));
  return escaped.length <= MAX_NAME_LENGTH ? escaped : `#${checksum(name)}`;
}

export function writeCode({ product, size, fingerprint, module, column, row, side }: ProductCode): string {
  const body = ['BOBBIN1', product, size, fingerprint, module, column, row, side].join('/');
  return `${body}/${checksum(body)}`;
}

/** Gives nothing for any other QR code, such as one in the artwork, and `newer` for one from a later release. */
export function readCode(text: string): ProductCode | 'newer' | undefined {
  const [, body = '', version, fields = '', sum] = CODE.exec(text) ?? [];
  if (sum !== checksum(body)) return undefined;
  if (version !== '1') return 'newer';
  const [product = '', size = '', fingerprint = '', ...place] = fields.split('/');
  const [module = NaN, column = NaN, row = NaN, side = NaN] = place.map(Number);
  const isPlaced = module > 0 && Number.isFinite(module + column + row) && CODE_SIDES.includes(side);
  return isPlaced ? { product, size, fingerprint, module, column, row, side } : undefined;
}

/** The dark modules of a text's QR code, row by row, without the quiet zone. */
export function codeModules(text: string, { side, mask }: { side: number; mask?: number }): boolean[][] {
  const rows = encodeQR(text, 'raw', { ecc: 'medium', encoding: 'byte', version: (side - 17) / 4, mask, border: 1 });
  return rows.slice(1, -1).map((row) => row.slice(1, -1));
}

/** The smallest side that holds a text. */
export function sideFor(text: string): number {
  const capacities = [62, 84, 106, 122];
  return CODE_SIDES[capacities.findIndex((bytes) => text.length <= bytes)] ?? 45;
}

export function codeBox({ module, column, row, side }: ProductCode): Box {
  return { x: column * module, y: row * module, width: side * module, height: side * module };
}
