import { html, nothing, type TemplateResult } from 'lit';
import type { ReadSettings } from '../../sheet/formats/reading/options.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Translate } from '../internal/element/language-controller.js';
import type { WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { type Choice, menu } from '../internal/controls/menu.js';
import type { DroppedSheet } from './dropped-sheet.js';
import { say } from './options-view-phrases.js';

const OFFERED_HEADER_ROWS = 60;
const PREVIEW_LENGTH = 40;

/** Each is shown with letters of its script, which need no translation. */
const ENCODINGS: Choice[] = [
  ['utf-8', 'UTF-8'],
  ['utf-16le', 'UTF-16 LE'],
  ['utf-16be', 'UTF-16 BE'],
  ['windows-1252', 'Windows-1252 (é ü ñ)'],
  ['windows-1250', 'Windows-1250 (č ł ő)'],
  ['windows-1251', 'Windows-1251 (а б в)'],
  ['windows-1253', 'Windows-1253 (α β γ)'],
  ['windows-1254', 'Windows-1254 (ğ ş ı)'],
  ['windows-1255', 'Windows-1255 (א ב ג)'],
  ['windows-1256', 'Windows-1256 (ا ب ت)'],
  ['windows-1257', 'Windows-1257 (ā ė ų)'],
  ['windows-1258', 'Windows-1258 (ư ơ đ)'],
  ['windows-874', 'Windows-874 (ไทย)'],
  ['ibm850', 'DOS 850 (é ü ñ)'],
  ['ibm852', 'DOS 852 (č ł ő)'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Shift JIS (日本語)'],
  ['gbk', 'GBK (简体)'],
  ['big5', 'Big5 (繁體)'],
  ['euc-kr', 'EUC-KR (한국어)'],
];
const SEPARATORS = { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'pipe', ' ': 'space' } as const;
const CONVENTIONS: Choice[] = [
  ['en-US', '12/31/2025 · 1,234.5'],
  ['en-GB', '31/12/2025 · 1,234.5'],
  ['de-DE', '31/12/2025 · 1.234,5'],
];

export type OptionsView = typeof optionsView;

function headerChoices(sheet: Sheet, t: Translate): Choice[] {
  const choices: Choice[] = [['-1', t(say('noHeader'))]];
  for (const row of sheet.filledRows()) {
    let text = '';
    sheet.eachCell(
      (_, column) => (text += text.length > PREVIEW_LENGTH ? '' : `${text && ', '}${sheet.text(row, column)}`),
      row,
      row + 1,
    );
    if (text.length > PREVIEW_LENGTH) text = `${text.slice(0, PREVIEW_LENGTH)}…`;
    if (choices.push([String(row), t(say('rowPreview', { row: String(row + 1), text }))]) > OFFERED_HEADER_ROWS) break;
  }
  return choices;
}

/** The menus with which the visitor corrects how the file is read. */
export function optionsView(
  dropped: DroppedSheet,
  view: WorkbookView,
  t: Translate,
  disabled: boolean,
): TemplateResult {
  const text = dropped.textSettings;
  const reread = (setting: keyof ReadSettings) => (value: string) => dropped.reread({ [setting]: value || undefined });
  const select = (
    name: 'encoding' | 'separator' | 'conventions' | 'headerRow',
    choices: Choice[],
    current: string,
    choose: (value: string) => void,
    label = current,
  ): TemplateResult => {
    const all: Choice[] = choices.some(([value]) => value === current) ? choices : [...choices, [current, label]];
    return html`<div class="option">
      <label for=${name}>${t(say(name))}</label>
      ${menu(all, current, choose, { id: name, part: 'select', disabled })}
    </div>`;
  };
  const separators = Object.entries(SEPARATORS).map(([value, name]): Choice => [value, t(say(name))]);
  const automatic: Choice = ['', t(say('automatic'))];
  const { sheet, titleRow } = view;
  return html`${
    text
      ? [
          select('encoding', [automatic, ...ENCODINGS], text.encoding ?? '', reread('encoding')),
          select('separator', [automatic, ...separators], text.delimiter ?? '', reread('delimiter')),
          select('conventions', [automatic, ...CONVENTIONS], text.locale ?? '', reread('locale')),
        ]
      : nothing
  }
  ${sheet ? select('headerRow', headerChoices(sheet, t), String(titleRow), (value) => dropped.setHeaderRow(Number(value)), String(titleRow + 1)) : nothing}
  ${
    view.hasHidden
      ? html`<label class="check"
          ><input
            type="checkbox"
            ?disabled=${disabled}
            .checked=${view.withHidden}
            @change=${() => view.toggleHidden()}
          />${t(say('showHidden'))}</label
        >`
      : nothing
  }`;
}
