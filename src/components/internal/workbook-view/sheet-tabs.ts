import { html, type TemplateResult } from 'lit';
import type { Sheet } from '../../../sheet/model/sheet.js';
import type { Translate } from '../element/language-controller.js';
import { onTabKey } from '../tabs/tab-keys.js';
import { say } from './phrases.js';

interface TabOptions {
  sheets: Sheet[];
  current?: Sheet;
  choose: (sheet: Sheet) => void;
  disabled: boolean;
  t: Translate;
}

export const TAB_PANEL_ID = 'sheet-panel';

export function sheetTabs({ sheets, current, choose, disabled, t }: TabOptions): TemplateResult {
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${t(say('sheets'))} @keydown=${onTabKey}>
    ${sheets.map(
      (sheet) =>
        html`<button
          type="button"
          part=${sheet === current ? 'tab selected-tab' : 'tab'}
          role="tab"
          dir="auto"
          aria-selected=${sheet === current}
          aria-controls=${TAB_PANEL_ID}
          tabindex=${sheet === current ? 0 : -1}
          ?disabled=${disabled}
          .textContent=${sheet.hidden ? t(say('hiddenSheet', { name: sheet.name })) : sheet.name}
          @click=${() => sheet !== current && choose(sheet)}
        ></button>`,
    )}
  </div>`;
}
