import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('template', {
  noSource: 'Give “catalog”, or “src” with “product”.',
  noProduct: 'Give “product” too: the id of the product to make a template for.',
  badSelector: 'The selector “{selector}” in “{field}” is not valid CSS.',
  removesAll: 'The selector “{selector}” in “remove” selects the whole drawing.',
  noOutline: 'The selector “{selector}” of the panel “{panel}” matches no outline in “{name}”.',
  flatOutline: 'The outline of the panel “{panel}” in “{name}” encloses no area. It must be a closed shape.',
  nothingRemoved: 'Nothing in the pattern matches “{selector}” in “remove”. Check that no factory marks are left.',
  linkedFile: 'The pattern links to “{address}”, which is not part of the template. Embed it in the pattern.',
  title: '{product}, size {size}',
  artworkLayer: 'Artwork',
  guidesLayer: 'Guides',
  instructionsLayer: 'Instructions',
  codeLayer: 'Product code',
  patternLayer: 'Pattern',
  draw: 'Draw on the Artwork layer. The pink line is the seam: keep names and logos well inside it.',
  fillBleed: 'Run backgrounds out to the dashed blue line, {bleed} mm beyond the seam.',
  fillCut: 'The solid blue line is where the fabric is cut. Run backgrounds {bleed} mm beyond it.',
  embed: 'Embed pictures at {dpi} dpi or more, and turn text into outlines.',
  placeholders: 'For each player’s own name or number, type a column of the roster as live text: {example}.',
  keepCodes: 'Leave both square codes in place, and save the whole page as SVG.',
});
