import { makeSegment, type ZipSegment } from '../../../../codecs/zip/segment.js';
import { finishZip, packFiles } from '../../../../codecs/zip/writer.js';
import type { ContentOptions } from '../../writing/options.js';
import { appXml, coreXml } from './properties.js';
import { numberStyles, stylesXml } from './styles.js';
import { filterRange, type SheetFrame, worksheetHead, worksheetTail } from './worksheet.js';
import { escapeText, MAIN, OFFICE, PACKAGE, XML_DECLARATION } from './xml.js';

const TYPE = 'application/vnd.openxmlformats-';
const SHEET_TYPE = `${TYPE}officedocument.spreadsheetml.`;
const RELATION = `${OFFICE}/relationships/`;

export interface PackageInput {
  format: 'xlsx' | 'xlsm';
  sheets: (SheetFrame & { rows: ZipSegment[] })[];
  strings: ZipSegment[];
  stringCount: number;
  /** The number format of each cell style. */
  formats: string[];
  vba?: Uint8Array;
  codeName?: string;
  options: ContentOptions;
}

type Content = (string | Uint8Array<ArrayBuffer> | ZipSegment)[];

interface Part {
  path: string;
  type: string;
  /** What the part is to the package or workbook that refers to it. */
  relation: string;
  content: Content;
}

function workbookXml({ sheets, codeName }: PackageInput, active: number): string {
  const list = sheets.map(({ name, hidden, veryHidden }, index) => {
    const state = hidden ? ` state="${veryHidden ? 'veryHidden' : 'hidden'}"` : '';
    return `<sheet name="${escapeText(name)}" sheetId="${index + 1}"${state} r:id="rId${index + 1}"/>`;
  });
  // Excel and LibreOffice keep a filter's range under this name too.
  const filters = sheets.flatMap((sheet, index) => {
    const cells = filterRange(sheet)?.replace(/[A-Z]+|\d+/g, '$$$&');
    const reference = escapeText(`'${sheet.name.replaceAll("'", "''")}'!${cells}`);
    return cells
      ? `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${reference}</definedName>`
      : [];
  });
  return (
    `${XML_DECLARATION}<workbook xmlns="${MAIN}" xmlns:r="${OFFICE}/relationships">` +
    `<workbookPr${codeName ? ` codeName="${escapeText(codeName)}"` : ''}/>` +
    `<bookViews><workbookView activeTab="${active}"/></bookViews><sheets>${list.join('')}</sheets>` +
    `${filters.length > 0 ? `<definedNames>${filters.join('')}</definedNames>` : ''}</workbook>`
  );
}

function sheetPart(kind: string, path: string, content: Content): Part {
  return { path: `xl/${path}`, type: `${SHEET_TYPE}${kind}+xml`, relation: RELATION + kind, content };
}

/** The sheets come first, since the workbook refers to them by their place in this list. */
function workbookParts({ sheets, strings, stringCount, formats, vba, options }: PackageInput, active: number): Part[] {
  const [textStyle = 0] = options.entryRules ? numberStyles(['@'], formats) : [];
  const parts = sheets.map((sheet, index) =>
    sheetPart('worksheet', `worksheets/sheet${index + 1}.xml`, [
      worksheetHead(sheet, index === active, textStyle),
      ...sheet.rows,
      worksheetTail(sheet, options.ignoreEC),
    ]),
  );
  parts.push(sheetPart('styles', 'styles.xml', [stylesXml(formats)]));
  if (options.bookSST !== false) {
    const head = `${XML_DECLARATION}<sst xmlns="${MAIN}" uniqueCount="${stringCount}">`;
    parts.push(sheetPart('sharedStrings', 'sharedStrings.xml', [head, ...strings, '</sst>']));
  }
  if (options.themeXLSX) {
    const theme = sheetPart('theme', 'theme/theme1.xml', [options.themeXLSX]);
    parts.push({ ...theme, type: `${TYPE}officedocument.theme+xml` });
  }
  if (vba) {
    const relation = 'http://schemas.microsoft.com/office/2006/relationships/vbaProject';
    const content = [new Uint8Array(vba)];
    parts.push({ path: 'xl/vbaProject.bin', type: 'application/vnd.ms-office.vbaProject', relation, content });
  }
  return parts;
}

function rootParts(input: PackageInput, active: number): Part[] {
  const properties = input.options.Props ?? {};
  const macroType = 'application/vnd.ms-excel.sheet.macroEnabled.main+xml';
  return [
    {
      path: 'xl/workbook.xml',
      type: input.format === 'xlsm' ? macroType : `${SHEET_TYPE}sheet.main+xml`,
      relation: `${RELATION}officeDocument`,
      content: [workbookXml(input, active)],
    },
    {
      path: 'docProps/core.xml',
      type: `${TYPE}package.core-properties+xml`,
      relation: `${PACKAGE}/relationships/metadata/core-properties`,
      content: [coreXml(properties)],
    },
    {
      path: 'docProps/app.xml',
      type: `${TYPE}officedocument.extended-properties+xml`,
      relation: `${RELATION}extended-properties`,
      content: [appXml(properties)],
    },
  ];
}

function relationshipsXml(parts: Part[], folder: string): string {
  const list = parts.map(
    ({ path, relation }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${relation}" Target="${path.slice(folder.length)}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${list.join('')}</Relationships>`;
}

function contentTypesXml(parts: Part[]): string {
  return (
    `${XML_DECLARATION}<Types xmlns="${PACKAGE}/content-types">` +
    `<Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/>` +
    '<Default Extension="xml" ContentType="application/xml"/>' +
    `${parts.map(({ path, type }) => `<Override PartName="/${path}" ContentType="${type}"/>`).join('')}</Types>`
  );
}

/** Puts the written rows and strings into a zip, with all the parts that describe them. */
export function packageXlsx(input: PackageInput): Blob {
  const { compression } = input.options;
  const active = input.sheets.findIndex(({ hidden }) => !hidden);
  const root = rootParts(input, active);
  const inner = workbookParts(input, active);
  const parts = [
    { path: '[Content_Types].xml', content: [contentTypesXml([...root, ...inner])] },
    { path: '_rels/.rels', content: [relationshipsXml(root, '')] },
    { path: 'xl/_rels/workbook.xml.rels', content: [relationshipsXml(inner, 'xl/')] },
    ...root,
    ...inner,
  ];
  const asPiece = (each: Content[number]): ZipSegment =>
    typeof each === 'string' || each instanceof Uint8Array ? makeSegment(each, compression) : each;
  const files = parts.map(({ path, content }) => ({ name: path, segments: content.map(asPiece) }));
  return finishZip([packFiles(files, compression)]);
}
