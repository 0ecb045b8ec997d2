import { BobbinError } from '../../common/errors.js';
import type { Phrase } from '../../common/phrase.js';
import type { Drawing } from '../../graphics/drawing/drawing.js';
import { readPictureFile } from '../../graphics/drawing/pictures.js';
import type { NamedBytes } from '../../graphics/svg/document/load-bytes.js';
import { parseSvgFile } from '../../graphics/svg/document/load.js';
import { readDrawing, type ReadOptions } from '../../graphics/svg/read/read-svg.js';
import { scopePastedStyles } from './pasted-styles.js';
import { say } from './phrases.js';

/** A designer's file. A PNG or JPEG is a drawing that holds just that picture. */
export interface Upload {
  name: string | Phrase;
  drawing: Drawing;
  isPicture: boolean;
  /** Reads the file again, with the layers that the designer has hidden. */
  withHidden?: () => Promise<Drawing>;
}

export async function openUpload(file: NamedBytes, options: ReadOptions = {}): Promise<Upload> {
  const { name } = file;
  const picture = await readPictureFile(file, options);
  if (picture) return { name, drawing: picture, isPicture: true };
  const root = await parseSvgFile(file).catch((error: unknown) => explain(error, file));
  scopePastedStyles(root);
  const withHidden = (): Promise<Drawing> => readDrawing(root, { withHidden: true });
  return { name, drawing: await readDrawing(root, options), isPicture: false, withHidden };
}

function explain(error: unknown, { name, bytes }: NamedBytes): never {
  if (!(error instanceof BobbinError) || error.phrase.key !== 'svg.notSvg') throw error;
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\x89PNG' || start.startsWith('\xff\xd8'))
    throw new BobbinError('corrupt', say('badPicture', { name }));
  throw new BobbinError('unsupported-format', say(start === '%PDF' ? 'pdf' : 'notDesign', { name }));
}
