import { Report } from '../../graphics/pdf/report.js';
import { type Phrase, phraseText, type PhraseValues, type Wording } from '../../common/phrase.js';
import type { Picture } from '../../graphics/drawing/drawing.js';
import type { Colour } from '../../graphics/drawing/paint.js';
import type { PdfPage } from '../../graphics/pdf/pdf-file.js';
import type { Cell } from '../../graphics/pdf/report.js';
import { hexOf } from '../../graphics/svg/write/write-paint.js';
import type { Captions } from '../../graphics/text/captions.js';
import type { Product } from '../catalog/catalog.js';
import { coloursIn, CUT_CONTOUR, cutContour, inkFinder } from './inks.js';
import { say } from './phrases.js';
import type { Player } from './players.js';
import { metresOf } from './roll.js';
import type { PrintSettings } from './settings.js';
export const JOB_SHEET_NAME = 'job-sheet.pdf';

/** What the person at the printer is told. */
export interface JobSheet {
  product: Pick<Product, 'id' | 'name' | 'sizes' | 'colours'>;
  settings: PrintSettings;
  players: Pick<Player, 'listed' | 'size' | 'quantity' | 'row' | 'stem'>[];
  columns: string[];
  warnings: Phrase[];
  /** In mm. */
  rollLength?: number;
  wording?: Wording;
}

const PICTURE_HEIGHT = 62;
const LISTED_RGB = 10;

export function drawJobSheet(sheet: JobSheet, pictures: Picture[], colours: Colour[], captions: Captions): PdfPage[] {
  const { product, settings, players, columns, warnings, rollLength, wording } = sheet;
  // The sheet is in English where no font at hand has the language's letters.
  const language = captions.canSet(phraseText(say('sheetPlayers'), wording)) ? wording : undefined;
  const t = (name: Parameters<typeof say>[0], values?: PhraseValues): string => phraseText(say(name, values), language);
  const total = (some: JobSheet['players']): number => some.reduce((sum, { quantity }) => sum + quantity, 0);
  const report = new Report(captions);

  const title = t('sheetTitle', { product: product.name });
  report.heading(title, 7);
  const { format, layout, dpi, rollWidth } = settings;
  if (layout === 'roll') report.paragraph(t('rollLength', { metres: metresOf(rollLength ?? 0), width: rollWidth }));
  else report.paragraph(t(layout === 'order' ? 'sheetOrder' : 'sheetPlayerFiles'));
  report.paragraph(format === 'png' ? t('sheetResolution', { dpi }) : t('sheetTrueSize'));
  report.paragraph(t(settings.mirror ? 'sheetMirrored' : 'sheetNotMirrored'));
  if (pictures.length > 0) report.pictures(pictures, PICTURE_HEIGHT);

  report.heading(t('sheetTotals'));
  const bySize = Object.keys(product.sizes).map(
    (size) => [size, total(players.filter((player) => player.size === size))] as const,
  );
  const totals = [...bySize.filter(([, count]) => count > 0), [t('sheetTotal'), total(players)] as const];
  report.table(
    [t('sheetSize'), t('sheetQuantity')],
    totals.map(([size, count]) => [size, String(count)]),
  );

  report.heading(t('sheetInks'));
  const cutInk = settings.cutLine ? coloursIn([cutContour('M0 0H1', 1)]) : [];
  const inked =
    format === 'pdf'
      ? [...colours.map(inkFinder(product.colours)), ...cutInk]
      : colours.map(({ kind, rgb }): Colour => ({ kind, rgb }));
  const plain = inked.filter(({ cmyk, spot }) => !cmyk && !spot);
  const rowOf = ({ rgb, cmyk, spot }: Colour): Cell[] => [
    { swatch: rgb },
    spot?.name ?? product.colours?.find((each) => each.rgb === hexOf(rgb))?.name ?? hexOf(rgb),
    spot ? t(spot.name === CUT_CONTOUR ? 'sheetCutInk' : 'sheetSpot') : cmyk ? 'CMYK' : 'sRGB',
    cmyk?.map((ink, index) => `${'CMYK'[index]} ${Number((ink * 100).toFixed(1))}`).join('  ') ?? '',
  ];
  report.table([], [...inked.filter(({ cmyk, spot }) => cmyk ?? spot), ...plain.slice(0, LISTED_RGB)].map(rowOf));
  if (plain.length > LISTED_RGB || inked.length === 0) report.paragraph(t('sheetOtherColours'));

  report.heading(t('sheetWarnings'));
  for (const phrase of warnings) report.paragraph(`• ${phraseText(phrase, language)}`);
  if (warnings.length === 0) report.paragraph(t('sheetNoWarnings'));

  report.heading(t('sheetPlayers'));
  const hasFiles = layout === 'player';
  report.table(
    ['', ...columns, t('sheetSize'), t('sheetQuantity'), ...(hasFiles ? [t('sheetFile')] : [])],
    players.map(({ listed, size, quantity, stem }) => [
      { tickBox: true },
      ...listed,
      size,
      String(quantity),
      ...(hasFiles ? [`${stem}.${format}`] : []),
    ]),
  );
  return report.pages((page, pages) => `${title} · ${page} / ${pages}`);
}
