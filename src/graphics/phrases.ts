import { phrasebook } from '../common/phrase.js';

export const say = phrasebook('preview', {
  wasmForbidden:
    "This site’s Content-Security-Policy does not allow WebAssembly, which draws the design. Its owner must add 'wasm-unsafe-eval' to script-src.",
  wasmMissing: 'This browser has WebAssembly turned off, which draws the design. Turn it on, or use another browser.',
  undrawable: 'The artwork could not be drawn ({reason}). Flatten its masks and effects, and save it again.',
  pixelLimit:
    'A picture in the design has {width} × {height} pixels; the limit is {limit} pixels. Make it {fitWidth} × {fitHeight} or smaller.',
  totalPixelLimit: 'The pictures in the design together have more than the limit of {limit} pixels. Make them smaller.',
  notPicture: '“{name}” is not a PNG or JPEG picture. Check the address, or save it in one of those formats.',
  cmykPicture: '“{name}” is a CMYK JPEG. Save it again with RGB colours.',
  brokenPicture: '“{name}” is damaged or cut off. Save the picture again.',
  pictureTooLarge: '“{name}” has {width} × {height} pixels; the limit is {limit} pixels. Save it at a smaller size.',
  maskShape:
    'The mask “{name}” has {width} × {height} pixels, which does not fit its photo of {photoWidth} × {photoHeight}.',
  badFont: '“{name}” is not a TTF, OTF or WOFF2 font. Check the catalogue’s fonts.',
  unknownPanel: 'The view “{view}” has a mesh for “{panel}”, but the pattern’s panels are: {panels}.',
  picture: 'The picture',
  binaryDxf: '“{name}” is a binary DXF file. Export it as text (ASCII) DXF.',
  badDxf: '“{name}” is damaged or cut off at line {line}. Export the DXF file again.',
});
