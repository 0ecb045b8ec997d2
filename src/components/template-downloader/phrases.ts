import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('template-downloader', {
  download: 'Download template',
  downloadOf: 'Download template: {product}',
  size: 'Size',
  sizeOf: 'Size: {product}',
  format: 'Format',
  formatOf: 'Format: {product}',
  loading: 'Loading the products…',
  making: 'Making the template for {product}…',
  ready: '{filename} is ready.',
  retry: 'Try again',
});
