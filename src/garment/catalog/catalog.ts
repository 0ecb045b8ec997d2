import type { Box } from '../../graphics/geometry/box.js';
import type { Mesh } from '../../graphics/raster/mesh.js';

export interface View {
  name: string;
  photo: string;
  mask?: string;
  panels: Record<string, { mesh: Mesh }>;
}

export const FOLD_SIDES = ['left', 'right', 'top', 'bottom'] as const;
export const GRADINGS = ['stretch', 'keep-shape', 'keep-size'] as const;
export const PRINT_FORMATS = ['svg', 'pdf', 'png'] as const;
export const PRINT_LAYOUTS = ['player', 'order', 'roll'] as const;
export const MM_PER_UNIT = { mm: 1, cm: 10, in: 25.4 };

export type Grading = (typeof GRADINGS)[number];

/** How a panel is made from a piece of the pattern. */
export interface PanelRule {
  /** A selector, or the name of a piece in a DXF file. */
  seam: string;
  cut?: string;
  /** The side of the upright piece that lies on a fold. */
  fold?: (typeof FOLD_SIDES)[number];
  mirror?: boolean;
  /** Degrees clockwise by which the piece lies turned, in all sizes or by size. */
  turn?: number | Record<string, number>;
}

/** An ink that artwork in the colour `rgb` prints with. */
export interface CatalogColour {
  name: string;
  /** As `#rrggbb`, in lower case. */
  rgb: string;
  /** In per cent. */
  cmyk?: [cyan: number, magenta: number, yellow: number, black: number];
  spot?: boolean;
}

/** Where a logo may go, in mm from the top left of the seam's box in the first size. */
export interface Placement extends Box {
  panel: string;
}

export interface PrintOptions {
  format?: (typeof PRINT_FORMATS)[number];
  /** A file for each player, one PDF with a page for each garment, or one PDF of pieces packed across a roll. */
  layout?: (typeof PRINT_LAYOUTS)[number];
  /** The printable width in mm. */
  rollWidth?: number;
  /** Of a PNG. The default is the product's `minDpi`. */
  dpi?: number;
  /** Flips each page from left to right, for transfer paper. */
  mirror?: boolean;
  /** Adds each cut line in the spot ink `CutContour`. */
  cutLine?: boolean;
}

/** What only a product of a version 2 catalogue has. */
export interface Version2Fields {
  version: 2;
  grading: Grading;
  colours: CatalogColour[];
  placements: Record<string, Placement>;
  /** The address of a design that lies under a logo. */
  base: string;
  print: PrintOptions;
  /** Of a DXF pattern, in place of the one that the file states. */
  unit: keyof typeof MM_PER_UNIT;
}

/** A product with its defaults filled in and every address absolute. */
export interface Product extends Partial<Version2Fields> {
  id: string;
  name: string;
  thumbnail?: string;
  /** The address of each size's manufacturing SVG, or DXF. */
  sizes: Record<string, string>;
  /** The selector of each panel's seam outline. Without it, `data-panel` attributes name the panels. */
  panels?: Record<string, string | PanelRule>;
  remove: string;
  /** Without them, a template carries the kit's own. */
  instructions?: string[];
  /** In millimetres. */
  bleed: number;
  minDpi: number;
  fonts: string[];
  views: View[];
}

/** What it takes, beside a pattern, to make a template. */
export type TemplateRules = Omit<Product, 'thumbnail' | 'sizes' | 'fonts' | 'views'>;

export interface Catalog {
  version: 1 | 2;
  products: Product[];
}

/** A product as a catalogue's author writes it. */
export type ProductJson = Pick<Product, 'id' | 'sizes'> & Partial<Product>;

export interface CatalogJson {
  version?: number;
  products: ProductJson[];
}

export const PRODUCT_DEFAULTS = { remove: '[data-manufacturing]', bleed: 10, minDpi: 150 };

/** Each panel with its rule written out. */
export function panelRules(panels: NonNullable<Product['panels']>): [name: string, rule: PanelRule][] {
  return Object.entries(panels).map(([name, rule]) => [name, typeof rule === 'string' ? { seam: rule } : rule]);
}
