import { BobbinError } from '../../../common/errors.js';
import { joinChunks } from '../../../codecs/byte-file.js';
import type { Limits } from './options.js';
import { say } from './phrases.js';
import { notSheet, otherKind, type OtherFormat } from './sniff.js';
import { readRelationships } from '../xlsx/read/package.js';
import type { ZipEntry } from '../../../codecs/zip/directory.js';
import { damagedPart, type ZipReader } from '../../../codecs/zip/reader.js';

const MAX_MIMETYPE_BYTES = 256;

/** The workbook part of an xlsx file, or else the spreadsheet format that the zip holds. */
export async function identifyZip(zip: ZipReader, limits: Limits): Promise<ZipEntry | OtherFormat> {
  const has = (pattern: RegExp): boolean => zip.entries.some(({ name }) => pattern.test(name));
  if (has(/^word\/document\d*\.xml$/i)) throw otherKind('Word');
  if (has(/^ppt\/presentation\.xml$/i)) throw otherKind('PowerPoint');
  const main = (await readRelationships(zip, '', limits)).find(({ type }) => type === 'officeDocument');
  const workbook = main?.entry ?? zip.find('xl/workbook.xml') ?? zip.find('xl/workbook.bin');
  if (workbook) return /\.bin$/i.test(workbook.name) ? 'xlsb' : workbook;
  if (main || has(/^xl\//i)) throw damagedPart(main?.path ?? 'xl/workbook.xml');

  const mimetype = zip.find('mimetype');
  if (mimetype && mimetype.size < MAX_MIMETYPE_BYTES) {
    if (/spreadsheet|sun\.xml\.calc/.test(new TextDecoder().decode(await joinChunks(zip.chunks(mimetype)))))
      return 'ods';
    throw notSheet();
  }
  if (zip.find('content.xml')) return 'ods';
  if (has(/(^|\/)\.iwp(h|v2)$/)) throw new BobbinError('encrypted', say('encrypted'));
  if (has(/(^|\/)Index(\/Document\.iwa|\.zip)$/)) return 'numbers';
  throw new BobbinError('unsupported-format', say('archive'));
}
