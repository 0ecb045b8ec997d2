import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('svg', {
  unnamed: 'file',
  empty: '“{name}” is empty.',
  webPage: '“{name}” is a web page (HTML), not an SVG. It may be a login or error page: check the address.',
  notSvg: '“{name}” is not an SVG file.',
  cutOff: '“{name}” is cut off: it ends before the drawing does. Save or copy it again.',
  malformed: '“{name}” is damaged at line {line} ({reason}). Save it again from the editor.',
  badGzip: '“{name}” is compressed, and damaged or cut off. Save or copy it again.',
  badEncoding: '“{name}” cannot be read as {encoding} text. Save it again as UTF-8.',
  unpackedLimit: '“{name}” unpacks to more than the limit of {limit} bytes.',
  entityLimit: 'The XML entities in “{name}” expand to more than the limit of {limit} characters.',
  entityDepthLimit: 'The XML entities in “{name}” are nested deeper than the limit of {limit} levels.',
  depthLimit: 'The elements in “{name}” are nested deeper than the limit of {limit} levels. Ungroup some.',
  elementLimit: '“{name}” has more than the limit of {limit} elements. Simplify the drawing.',
  copyLimit:
    'With its clones (<use>), masks and patterns, the drawing exceeds the limit of {limit} elements. Simplify it.',
  nestingLimit: 'The drawing’s CSS rules are nested too deeply. Save it with inline styles.',
  chainLimit:
    'Clones (<use>) or other references in the drawing form a loop, or a chain longer than the limit of {limit}. Unlink them.',
  ruleLimit: 'The drawing’s style sheets have more than the limit of {limit} selectors. Save it with inline styles.',
});
