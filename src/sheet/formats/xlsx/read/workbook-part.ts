import type { Limits } from '../../reading/options.js';
import { resolveOfficeEscapes } from '../../../../codecs/xml/escapes.js';
import type { ZipEntry } from '../../../../codecs/zip/directory.js';
import { damagedPart, type ZipReader } from '../../../../codecs/zip/reader.js';
import { eachTag, readRelationships } from './package.js';

export interface WorkbookPart {
  sheets: { name: string; hidden: boolean; entry: ZipEntry }[];
  date1904: boolean;
  macroEnabled: boolean;
  styles?: ZipEntry;
  strings?: ZipEntry;
  vba?: ZipEntry;
}

export async function readWorkbookPart(zip: ZipReader, entry: ZipEntry, limits: Limits): Promise<WorkbookPart> {
  const relationships = await readRelationships(zip, entry.name, limits);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const related = (type: string, usualName: string): ZipEntry | undefined =>
    relationships.find((relationship) => relationship.type === type)?.entry ?? zip.find(`xl/${usualName}`);
  const vba = related('vbaProject', 'vbaProject.bin');
  const book: WorkbookPart = {
    sheets: [],
    date1904: false,
    macroEnabled: vba !== undefined,
    styles: related('styles', 'styles.xml'),
    strings: related('sharedStrings', 'sharedStrings.xml'),
    vba,
  };
  await eachTag(zip, entry, limits, (tag) => {
    if (tag.opens('workbookPr')) book.date1904 ||= tag.flag('date1904');
    if (!tag.opens('sheet')) return;
    const id = tag.attribute('id');
    const hidden = /hidden/i.test(tag.attribute('state') ?? '');
    const relationship = byId.get(id ?? '');
    // Excel lists the macro modules of old workbooks as hidden sheets that have no part.
    if (relationship ? /chart|dialog|macro/i.test(relationship.type) : id === '' && hidden) return;
    const usualPath = `xl/worksheets/sheet${book.sheets.length + 1}.xml`;
    const part = relationship ? relationship.entry : byId.size === 0 && zip.find(usualPath);
    if (!part || part.size === 0) throw damagedPart(relationship?.path ?? entry.name);
    const name = resolveOfficeEscapes(tag.attribute('name') ?? '') || `Sheet${book.sheets.length + 1}`;
    book.sheets.push({ name, hidden, entry: part });
  });
  const types = zip.find('[Content_Types].xml');
  if (types) {
    await eachTag(zip, types, limits, (tag) => {
      book.macroEnabled ||= tag.opens('Override') && /macroEnabled\.main/i.test(tag.attribute('ContentType') ?? '');
    });
  }
  return book;
}
