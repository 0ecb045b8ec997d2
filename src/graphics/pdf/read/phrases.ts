import { phrasebook } from '../../../common/phrase.js';

export const say = phrasebook('pdf', {
  damaged: '“{name}” is a PDF that is damaged or cut off. Save it again.',
  password: '“{name}” is a PDF with a password. Export it again without one.',
  noContent:
    '“{name}” is an Illustrator file that was saved without PDF content. Save it again with “Create PDF Compatible File” turned on, or export it as PDF.',
  nestingLimit: 'The PDF’s groups or clips are nested deeper than the limit of {limit} levels. Ungroup some.',
  sizeLimit: 'The PDF draws more than the limit of {limit} shapes. Simplify the drawing.',
});
