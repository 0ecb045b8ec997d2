import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('design-dropzone', {
  prompt: 'Drop your design here',
  hint: 'The template with your artwork, saved as SVG, PNG or JPEG',
  reading: 'Reading the design…',
  ready: 'The design is ready: {product}, size {size}.',
  identity: '{product}, size {size}',
  noCatalog: 'This drop area has no catalogue. The site’s owner must set its “catalog” attribute.',
  noPreview: 'There is no preview to download yet.',
  hasErrors: 'Fix the errors in the design, and choose the file again.',
  picture: 'Your design on {product}: {view}',
  download: 'Download picture',
  findings: { one: '{count} thing to check before printing', other: '{count} things to check before printing' },
  noFindings: 'The print checks found nothing to fix.',
  error: 'Error',
  warning: 'Warning',
  info: 'Note',
  chooseProduct: 'Which product is this design for?',
  product: 'Product',
  size: 'Size',
  useProduct: 'Use this product',
});
