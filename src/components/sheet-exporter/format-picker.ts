import { html, type TemplateResult } from 'lit';
import { extensionFor, findFormat, FORMATS } from '../../sheet/formats/formats.js';
import type { Translate } from '../internal/element/language-controller.js';
import { say } from './phrases.js';

export interface FormatPicker {
  t: Translate;
  formats: string[];
  format?: string;
  disabled: boolean;
  onPick: (format: string) => void;
}

/** Such as `Excel (.xlsx)`. */
function formatLabel(name: string): string {
  const format = findFormat(name);
  if (!format) return name;
  const extension = extensionFor(name);
  return `${FORMATS[format].title ?? extension.toUpperCase()} (.${extension})`;
}

export function formatPicker({ t, formats, format, disabled, onPick }: FormatPicker): TemplateResult {
  return html`<label>
    ${t(say('format'))}
    <select
      part="format"
      ?disabled=${disabled}
      @change=${(event: Event) => onPick((event.target as HTMLSelectElement).value)}
    >
      ${formats.map((each) => html`<option value=${each} dir="ltr" .selected=${each === format}>${formatLabel(each)}</option>`)}
    </select>
  </label>`;
}
