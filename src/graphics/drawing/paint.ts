import type { Box, Point } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { DrawingNode } from './drawing.js';

/** From 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];
/** From 0 to 1. */
export type Cmyk = readonly [cyan: number, magenta: number, yellow: number, black: number];

/** Always has sRGB, for screens. A format that knows inks prints `spot`, or else `cmyk`, where the file gave them. */
export interface Colour {
  kind: 'colour';
  rgb: Rgb;
  cmyk?: Cmyk;
  /** A named ink, and how much of it, from 0 to 1. */
  spot?: { name: string; tint: number };
}

export interface GradientStop {
  /** From 0 to 1, and never less than the stop's before it. */
  offset: number;
  colour: Colour;
  opacity: number;
}

interface GradientBase {
  /** At least two. */
  stops: GradientStop[];
  spread: 'pad' | 'reflect' | 'repeat';
  /** From the gradient's units to those of what it paints. */
  transform: Matrix;
  /** `transform` leads to shares of the bounding box. */
  relative?: boolean;
}

export interface LinearGradient extends GradientBase {
  kind: 'linear';
  from: Point;
  to: Point;
}

/** Runs from the circle at `focus` to the one at `centre`. */
export interface RadialGradient extends GradientBase {
  kind: 'radial';
  centre: Point;
  radius: number;
  focus: Point;
  focusRadius: number;
}

export interface Pattern {
  kind: 'pattern';
  /** Repeats edge to edge, and cuts off the children. */
  tile: Box;
  /** From the tile's units to those of what it paints. */
  transform: Matrix;
  /** Their origin is the tile's top left corner. */
  children: DrawingNode[];
  relativeTile?: boolean;
  relativeContent?: boolean;
  /** The part of the children that is fitted into a relative tile, and how, as in `preserveAspectRatio`. */
  relativeView?: { box: Box; aspect: string };
}

export type Gradient = LinearGradient | RadialGradient;
export type Paint = Colour | Gradient | Pattern;

interface Coat {
  paint: Paint;
  /** With the colour's own alpha. */
  opacity: number;
  /** Leaves the other inks beneath it on their plates. Screens do not show it. */
  overprint?: boolean;
}

export interface Fill extends Coat {
  rule: 'nonzero' | 'evenodd';
}

export interface Stroke extends Coat {
  width: number;
  cap: 'butt' | 'round' | 'square';
  join: 'miter' | 'round' | 'bevel';
  miterLimit: number;
  /** An even number of lengths: dash, gap, dash, gap. */
  dashes?: number[];
  dashOffset?: number;
}

/** How a shape or a run of letters is painted. */
export interface Painting {
  fill?: Fill;
  stroke?: Stroke;
  /** The stroke goes under the fill. */
  strokeFirst?: boolean;
  /** Edges are not smoothed, so that shapes which touch show no seam. */
  crisp?: boolean;
}

export const BLACK_FILL: Fill = { paint: { kind: 'colour', rgb: [0, 0, 0] }, opacity: 1, rule: 'nonzero' };
