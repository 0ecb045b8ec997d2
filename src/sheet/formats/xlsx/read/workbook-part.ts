import { damagedPart } from '../../../../codecs/errors.js';
import { resolveOfficeEscapes } from '../../../../codecs/xml/escapes.js';
import type { ZipEntry } from '../../../../codecs/zip/directory.js';
import type { ZipReader } from '../../../../codecs/zip/reader.js';
import type { Feature, SheetData } from '../../../model/sheet-data.js';
import type { Limits } from '../../reading/options.js';
import { eachTag, findMainPart, readRelationships } from '../../reading/package.js';

export interface WorkbookPart {
  sheets: { name: string; visibility: Pick<SheetData, 'hidden' | 'veryHidden'>; entry: ZipEntry }[];
  /** The names of sheets that are listed, and have no part. */
  missingSheets: string[];
  dropped: Feature[];
  codeName?: string;
  date1904: boolean;
  macroEnabled: boolean;
  styles?: ZipEntry;
  strings?: ZipEntry;
  vba?: ZipEntry;
}

/** Lists the sheets, and the parts that they share (ECMA-376 part 1, 18.2). */
export async function readWorkbookPart(zip: ZipReader, limits: Limits): Promise<WorkbookPart> {
  const main = await findMainPart(zip, limits);
  const entry = main?.entry ?? zip.find('xl/workbook.xml');
  if (!entry) throw damagedPart(main?.path ?? 'xl/workbook.xml');
  const relationships = await readRelationships(zip, entry.name, limits);
  const byId = new Map(relationships.map((relationship) => [relationship.id, relationship]));
  const related = (type: string, usualName: string): ZipEntry | undefined =>
    relationships.find((relationship) => relationship.type === type)?.entry ?? zip.find(`xl/${usualName}`);
  const vba = related('vbaProject', 'vbaProject.bin');
  const book: WorkbookPart = {
    sheets: [],
    missingSheets: [],
    dropped: [],
    date1904: false,
    macroEnabled: vba !== undefined,
    styles: related('styles', 'styles.xml'),
    strings: related('sharedStrings', 'sharedStrings.xml'),
    vba,
  };
  let missingPart: string | undefined;
  await eachTag(zip, entry, limits, (tag) => {
    if (tag.opens('workbookPr')) {
      book.date1904 ||= tag.flag('date1904');
      book.codeName ??= tag.attribute('codeName');
    }
    if (tag.opens('workbookProtection') && tag.flag('lockStructure')) book.dropped.push('protection');
    if (tag.opens('definedName') && !tag.attribute('name')?.startsWith('_xl')) book.dropped.push('names');
    if (!tag.opens('sheet')) return;
    const id = tag.attribute('id');
    const hidden = /hidden/i.test(tag.attribute('state') ?? '');
    const relationship = byId.get(id ?? '');
    // Excel lists the macro modules of old workbooks as hidden sheets that have no part.
    if (relationship ? /chart|dialog|macro/i.test(relationship.type) : id === '' && hidden) return;
    const usualPath = `xl/worksheets/sheet${book.sheets.length + 1}.xml`;
    const part = relationship ? relationship.entry : byId.size === 0 && zip.find(usualPath);
    const name = resolveOfficeEscapes(tag.attribute('name') ?? '') || `Sheet${book.sheets.length + 1}`;
    const visibility = { hidden, ...(tag.attribute('state') === 'veryHidden' && { veryHidden: true }) };
    if (part && part.size > 0) return void book.sheets.push({ name, visibility, entry: part });
    missingPart ??= relationship?.path ?? entry.name;
    book.missingSheets.push(name);
  });
  if (missingPart && book.sheets.length === 0) throw damagedPart(missingPart);
  const types = zip.find('[Content_Types].xml');
  if (types) {
    await eachTag(zip, types, limits, (tag) => {
      book.macroEnabled ||= tag.opens('Override') && /macroEnabled\.main/i.test(tag.attribute('ContentType') ?? '');
    });
  }
  return book;
}
