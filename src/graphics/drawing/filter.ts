import type { Box } from '../geometry/box.js';
import type { DrawingNode } from './drawing.js';
import type { Colour } from './paint.js';

/** An effect on pixels. No print format but SVG can express one, so the others draw the group with `rasterise`. */
export interface Filter {
  steps: FilterStep[];
  /** All that the result can cover. CSS's filter functions have none until the size of what they are on is known. */
  region?: Box;
  relativeRegion?: boolean;
  /** The steps' lengths and regions are shares of the bounding box. */
  relativeSteps?: boolean;
}

/** A primitive of Filter Effects, section 9, or a part of one, such as a light. */
export interface FilterStep {
  /** The specification's name, such as `feGaussianBlur`. */
  name: string;
  /** By the specification's names. Words are keywords, or the names of earlier results. */
  settings: Record<string, string | number[]>;
  region?: Partial<Box>;
  /** Whether it works in sRGB, and not in linear light. */
  inSrgb?: boolean;
  /** Of a flood, a shadow or a light. */
  colour?: Colour;
  opacity?: number;
  parts?: FilterStep[];
  /** What an `feImage` draws. Their origin is the top left corner of the step's region. */
  children?: DrawingNode[];
  /** The part of the children that is fitted into the step's region, and how, as in `preserveAspectRatio`. */
  relativeView?: { box: Box; aspect: string };
}
