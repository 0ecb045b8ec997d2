import { toBase64 } from '../../../codecs/base64.js';
import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { createElement, descendants, type SvgElement } from '../../../graphics/svg/document/dom.js';
import type { NamedBytes } from '../../../graphics/svg/document/load-bytes.js';
import { readSvg } from '../../../graphics/svg/document/load.js';
import { type OpenSvg, openSvg, viewBoxText } from '../../../graphics/svg/scene/page.js';
import { parseSvg } from '../../../graphics/svg/document/parse.js';
import { serialize } from '../../../graphics/svg/document/serialize.js';
import { pictureInfo } from '../../../codecs/picture-info.js';
import { say } from '../phrases.js';
import { inlineLoneClones } from './lone-clones.js';
import { checkPixels } from './pictures.js';
import { Sanitiser } from './sanitise.js';

/** A designer's file, made safe. A PNG or JPEG is a drawing that holds just that picture. */
export interface Upload extends OpenSvg, Pick<Sanitiser, 'omissions' | 'pictures' | 'hadActiveContent'> {
  name: string | Phrase;
  isPicture: boolean;
}

export async function openUpload(file: NamedBytes): Promise<Upload> {
  const picture = wrapPicture(file);
  const root = picture ?? (await readSvg(file).catch((error: unknown) => explain(error, file)));
  const sanitiser = new Sanitiser();
  sanitiser.clean(root);
  inlineLoneClones(root);
  const { omissions, pictures, hadActiveContent } = sanitiser;
  return { ...openSvg(root), omissions, pictures, hadActiveContent, name: file.name, isPicture: !!picture };
}

function wrapPicture({ bytes }: NamedBytes): SvgElement | undefined {
  const info = pictureInfo(bytes);
  if (!info) return undefined;
  const { type, width, height } = info;
  checkPixels(width * height, 'each');
  const root = parseSvg(`<svg viewBox="0 0 ${width} ${height}"/>`);
  root.appendChild(createElement(root, 'image', { width, height, href: `data:${type};base64,${toBase64(bytes)}` }));
  return root;
}

function explain(error: unknown, { name, bytes }: NamedBytes): never {
  if (!(error instanceof BobbinError) || error.phrase.key !== 'svg.notSvg') throw error;
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === '\x89PNG' || start.startsWith('\xff\xd8'))
    throw new BobbinError('corrupt', say('badPicture', { name }));
  throw new BobbinError('unsupported-format', say(start === '%PDF' ? 'pdf' : 'notDesign', { name }));
}

/** The upload as a rasteriser needs it to look for codes. This changes it: filters, slow and in no code, are removed. */
export function markupForScanning({ root, viewport }: Upload): string {
  for (const element of descendants(root)) if (element.localName === 'filter') element.remove();
  root.setAttribute('viewBox', viewBoxText(viewport));
  return serialize(root);
}
