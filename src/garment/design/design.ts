import type { Warning } from '../../common/errors.js';
import type { Box } from '../../graphics/geometry/box.js';
import type { Product } from '../catalog/catalog.js';

export type FindingCode =
  | 'pattern-changed'
  | 'product-chosen'
  | 'position-uncertain'
  | 'template-lines'
  | 'linked-image'
  | 'low-resolution'
  | 'missing-font'
  | 'empty-panel'
  | 'short-of-bleed'
  | 'content-removed';

/** `error`: the print would lack something that the designer saw. `warning`: it may not be what they meant. */
export type Severity = 'error' | 'warning' | 'info';

export interface Finding extends Warning {
  code: FindingCode;
  severity: Severity;
  /** The first of `panels`. */
  panel?: string;
  /** Every panel of which this is true. A finding about the whole design has none. */
  panels?: string[];
}

export interface DesignPanel {
  name: string;
  /** An SVG in the pattern's coordinates: the artwork, cut to the outline plus bleed. */
  blob: Blob;
  /** The seam, as path data in the pattern's coordinates. */
  outline: string;
  /** The seam's bounding box. */
  box: Box;
}

export interface Preview {
  name: string;
  /** A PNG of the view's photo size. */
  blob: Blob;
}

/** Plain data and Blobs, so that it can be posted to a worker. */
export interface Design {
  /** The product's id. */
  product: string;
  size: string;
  panels: DesignPanel[];
  previews: Preview[];
  findings: Finding[];
  /** The product's entry in the catalogue, with its sizes, fonts and views. */
  catalogEntry: Product;
}
