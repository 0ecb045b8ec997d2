import type { Mesh } from '../../graphics/raster/mesh.js';

export interface View {
  name: string;
  photo: string;
  mask?: string;
  panels: Record<string, { mesh: Mesh }>;
}

/** A product with its defaults filled in and every address absolute. */
export interface Product {
  id: string;
  name: string;
  thumbnail?: string;
  /** The address of each size's manufacturing SVG. */
  sizes: Record<string, string>;
  /** The selector of each panel's seam outline. Without it, `data-panel` attributes name the panels. */
  panels?: Record<string, string>;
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
  version: 1;
  products: Product[];
}

/** A product as a catalogue's author writes it. */
export type ProductJson = Pick<Product, 'id' | 'sizes'> & Partial<Product>;

export interface CatalogJson {
  version?: number;
  products: ProductJson[];
}

export const PRODUCT_DEFAULTS = { remove: '[data-manufacturing]', bleed: 10, minDpi: 150 };
