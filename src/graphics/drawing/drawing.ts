// The typed drawing: what a design is reduced to, once, and what every preview and print file is made from.
//
// It is plain data, so it can be posted to a worker. Nothing in it is changed once made, and whatever a file reuses (a
// clone, a swatch, a clip, a picture) is one object in several places, which cloning for a worker preserves.
//
// SVG can measure a paint or an effect against the bounding box of what it is on. Readers work that out at once, except
// on and above lettering, whose box depends on the value that is set. There the fields named `relative…` and `pivot`
// stay until `setLettering` has run. A drawing without lettering has none of them.
import type { Box, Point } from '../geometry/box.js';
import type { Matrix } from '../geometry/matrix.js';
import type { Path } from '../geometry/path.js';
import type { Lettering } from '../text/lettering.js';
import type { Filter } from './filter.js';
import type { Painting } from './paint.js';

export interface Drawing {
  /** What is visible, in the drawing's units. */
  page: Box;
  mmPerUnit: number;
  /** In painting order. */
  children: DrawingNode[];
  /** The fonts that came inside the file. */
  fonts: EmbeddedFont[];
  /** Whether the file had scripts or animations, which are left out. */
  hadActiveContent?: boolean;
}

export type DrawingNode = Group | Shape | PictureNode | LetteringNode | Omission;
export type Leaf = Exclude<DrawingNode, Group>;

/** What a node was in its file. It changes nothing in the picture. */
export interface Source {
  /** An SVG element's name. `marker` is a group that holds one marker of the shape before it. */
  element: string;
  id?: string;
  /** The name that an editor shows for a layer or an object. */
  label?: string;
}

interface NodeBase {
  /** From the node's own units, in which all its other fields are, to its parent's. */
  transform?: Matrix;
  source?: Source;
}

/** The names of CSS Compositing, section 10. PDF has the same modes. */
export type BlendMode =
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity';

/** They apply in this order. */
export interface Effects {
  filters?: Filter[];
  clip?: Clip;
  mask?: Mask;
  opacity?: number;
  blend?: BlendMode;
  /** Blending inside stops at this group, as it does at any group with an effect. */
  isolated?: boolean;
}

/** Only a group has effects. */
export interface Group extends NodeBase, Effects {
  kind: 'group';
  children: DrawingNode[];
  /** `transform` applies about this point of the bounding box, given in shares of its width and height. */
  pivot?: Point;
  /** What SVG takes for its bounding box, where that is not its content’s: the cells of set text, or a picture’s frame. */
  frame?: Box;
  /** What its outlines say, so that a file can be searched for a name. */
  words?: string;
}

export interface Shape extends NodeBase, Painting {
  kind: 'shape';
  path: Path;
}

/** A file of pixels, as it came. */
export interface Picture {
  type: 'image/png' | 'image/jpeg';
  bytes: Uint8Array<ArrayBuffer>;
  /** As stored. Readers put an EXIF orientation into the node's transform, and reset the tag. */
  width: number;
  height: number;
  /** A JPEG of four inks, for formats that can hold them. `bytes` is then the same picture in sRGB. */
  cmykJpeg?: Uint8Array<ArrayBuffer>;
}

/** Its own units are the picture's pixels, from the top left. */
export interface PictureNode extends NodeBase {
  kind: 'picture';
  picture: Picture;
  /** Enlarged pixels stay square, and are not smoothed. */
  pixelated?: boolean;
}

/** Live text. `setLettering` turns it into shapes. */
export interface LetteringNode extends NodeBase, Lettering {}

/** Marks where something visible could not be read, so that a finding can name it and its panel. It draws nothing. */
export interface Omission extends NodeBase {
  kind: 'omission';
  reason: OmissionReason;
  /** The address, format, element or declaration, as the file has it. */
  name: string;
  /** Missing where it could show anywhere. */
  box?: Box;
}

export type OmissionReason =
  | 'linked-picture'
  | 'linked-file'
  | 'damaged-picture'
  | 'picture-format'
  | 'converted-inks'
  | 'html'
  | 'mesh-gradient'
  | 'element'
  | 'declaration'
  | 'rule';

/** Lets through what its shapes cover, by their fill rules. Their paints and strokes mean nothing. */
export interface Clip {
  /** Shapes and lettering, and groups of them that have no effect but a clip. */
  children: DrawingNode[];
  /** Narrows this one. */
  clip?: Clip;
  /** The children's units are shares of the bounding box. */
  relative?: boolean;
  /** Applies outside `relative`. */
  transform?: Matrix;
}

export interface Mask {
  children: DrawingNode[];
  type: 'luminance' | 'alpha';
  /** Nothing shows outside it. */
  region: Box;
  relativeRegion?: boolean;
  relativeContent?: boolean;
}

/** An `@font-face` rule that holds its font. */
export interface EmbeddedFont {
  bytes: Uint8Array<ArrayBuffer>;
  /** The rule's descriptors but `src`, such as `font-family` and `unicode-range`, by name. */
  descriptors: Record<string, string>;
}
