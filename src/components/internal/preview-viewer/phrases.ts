import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('preview-viewer', {
  views: 'Views',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
});
