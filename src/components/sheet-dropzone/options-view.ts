import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ReadSettings } from '../../sheet/formats/reading/options.js';
import type { Sheet } from '../../sheet/model/sheet.js';
import type { Translate } from '../internal/element/language-controller.js';
import type { WorkbookView } from '../internal/workbook-view/workbook-view.js';
import { say } from './phrases.js';

type Choice = [value: string, label: string];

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

export interface OptionsHost {
  view: WorkbookView;
  /** How a text file is being read. Other formats have no such settings. */
  text?: ReadSettings;
  disabled: boolean;
  t: Translate;
  reread: (settings: ReadSettings) => void;
  setHeaderRow: (row: number) => void;
}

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

/** The visitor's say in how the file is read. */
export function optionsView({ view, text, disabled, t, reread, setHeaderRow }: OptionsHost): TemplateResult {
  const select = (
    name: 'encoding' | 'separator' | 'conventions' | 'headerRow',
    choices: Choice[],
    current: string,
    choose: (value: string) => void,
    label = current,
  ): TemplateResult => {
    const all = choices.some(([value]) => value === current) ? choices : [...choices, [current, label]];
    return html`<div class="option">
      <label for=${name}>${t(say(name))}</label>
      <select
        id=${name}
        part="select"
        ?disabled=${disabled}
        @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}
      >
        ${all.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)} .textContent=${text}></option>`)}
      </select>
    </div>`;
  };
  const separators = Object.entries(SEPARATORS).map(([value, name]): Choice => [value, t(say(name))]);
  const automatic: Choice = ['', t(say('automatic'))];
  const { sheet, titleRow } = view;
  return html`${
    text
      ? [
          select('encoding', [automatic, ...ENCODINGS], text.encoding ?? '', (value) =>
            reread({ encoding: value || undefined }),
          ),
          select('separator', [automatic, ...separators], text.delimiter ?? '', (value) =>
            reread({ delimiter: value || undefined }),
          ),
          select('conventions', [automatic, ...CONVENTIONS], text.locale ?? '', (value) =>
            reread({ locale: value || undefined }),
          ),
        ]
      : nothing
  }
  ${sheet ? select('headerRow', headerChoices(sheet, t), String(titleRow), (value) => setHeaderRow(Number(value)), String(titleRow + 1)) : nothing}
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
