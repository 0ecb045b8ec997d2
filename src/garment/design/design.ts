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
  | 'content-removed'
  | 'inks-converted';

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

/** Where and how a bare logo goes on a garment. */
export interface LogoOptions {
  /** The name of one of the product's `placements`. With it, a file that has no product code is taken for a logo. */
  placement?: string;
  /** A CSS colour for every panel, in place of the product's `base` design. */
  background?: string;
  /** Moves the logo's centre, in mm from the top left of its panel's seam box, and gives its width. */
  position?: { x: number; y: number; width: number };
  /** Takes a flat white ground off a logo of pixels. */
  removeWhite?: boolean;
}

export interface PlacedLogo {
  placement: string;
  panel: string;
  /** In mm from the top left of the panel's seam box. */
  box: Box;
  /** The size of that seam box, in mm. */
  panelSize: { width: number; height: number };
  /** Whether `removeWhite` has anything to take off. */
  hasWhiteGround: boolean;
  /** The whole design on the product's template, as an SVG. */
  file: File;
}

/** Plain data and Blobs, so that it can be posted to a worker. */
export interface Design {
  /** The product's id. */
  product: string;
  size: string;
  panels: DesignPanel[];
  previews: Preview[];
  findings: Finding[];
  /** Of a design that was made from a bare logo. */
  logo?: PlacedLogo;
  /** The product's entry in the catalogue, with its sizes, fonts and views. */
  catalogEntry: Product;
}
