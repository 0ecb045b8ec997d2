import { css, html, type TemplateResult } from 'lit';
import { button } from './button.js';

export interface DownloadButton {
  content: unknown;
  /** For a screen reader, where the content does not tell this button from others. */
  name?: string;
  busy: boolean;
  disabled: boolean;
  /** Points the arrow up, for a file that is sent and not saved. */
  sends?: boolean;
  onClick: () => void;
}

const ARROW_DOWN = 'M8 1.5v9M4.2 7 8 10.8 11.8 7M2 14.5h12';
const ARROW_UP = 'M8 11V2M4.2 5.5 8 1.7l3.8 3.8M2 14.5h12';

/** The button that makes a file. */
export function downloadButton({ content, name, busy, disabled, sends, onClick }: DownloadButton): TemplateResult {
  const icon = html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${sends ? ARROW_UP : ARROW_DOWN} />
  </svg>`;
  const sign = busy ? html`<span class="spinner" part="spinner"></span>` : icon;
  return button(html`${sign} ${content}`, onClick, { className: 'primary', name, disabled, unavailable: busy });
}

/** For the button, and for `.controls`: the row that holds it and a picker. */
export const downloadStyles = css`
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 0.75em;
    align-items: center;
    min-block-size: 2.4em;
  }
  .controls label {
    display: flex;
    gap: 0.5em;
    align-items: center;
    min-inline-size: 0;
  }
  .controls select {
    flex: 1;
    min-inline-size: 0;
  }
  /* The same box as the spinner that replaces it, so that the button keeps its size. */
  .icon {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.8;
  }
  .primary[aria-disabled='true'] {
    cursor: progress;
  }
`;
