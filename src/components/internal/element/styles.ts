import { css } from 'lit';

/**
 * Tokens (`--_name`) and controls for every element. Lines and tints are translucent greys, and text keeps the page's
 * colour, so that they suit a light or dark page as it is.
 */
export const sharedStyles = css`
  :host {
    --_accent: var(--bobbin-accent, #2f55d4);
    --_focus: var(--bobbin-accent, #4b73f0);
    --_on-accent: var(--bobbin-on-accent, #fff);
    --_surface: var(--bobbin-surface, var(--_page-surface, Canvas));
    --_border: var(--bobbin-border, rgb(128 128 128 / 0.35));
    --_control-border: var(--bobbin-border, #858585);
    --_tint: rgb(128 128 128 / 0.09);
    --_danger: var(--bobbin-danger, #d92d20);
    --_danger-tint: rgb(217 45 32 / 0.12);
    --_caution: #c77700;
    --_radius: var(--bobbin-radius, 0.5em);
    display: block;
    min-inline-size: 0;
  }
  /* Near black under light text and white under dark text, whatever the page's own background is. */
  @supports (color: oklch(from currentColor l 0 0)) {
    :host {
      --_page-surface: oklch(from currentColor clamp(0.21, (0.62 - l) * 1000, 1) 0 0);
    }
  }
  :host(:lang(ar):not([dir])) {
    direction: rtl;
  }
  /* The page's font and colour come in, but not what would break the layout. */
  :where(:host) > * {
    line-height: 1.4;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  button,
  .button,
  select,
  input:not([type='checkbox'], [type='radio'], [type='range'], [type='file']) {
    min-block-size: 2.4em;
    max-inline-size: 100%;
    padding: 0.4em 0.75em;
    border: 1px solid var(--_control-border);
    border-radius: var(--_radius);
    background: transparent;
    color: inherit;
    font: inherit;
    line-height: 1.3;
  }
  option {
    background: Canvas;
    color: CanvasText;
  }
  button,
  .button {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    justify-content: center;
    padding-inline: 1em;
    font-weight: 500;
    cursor: pointer;
  }
  button:hover:enabled {
    background-image: linear-gradient(var(--_tint), var(--_tint));
  }
  .primary {
    border-color: transparent;
    background-color: var(--_accent);
    color: var(--_on-accent);
  }
  :disabled {
    opacity: 0.55;
    cursor: not-allowed;
  }
  .toolbar,
  .status {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
    align-items: center;
    margin-block-start: 0.75em;
  }
  progress {
    flex: 1 1 5em;
    min-inline-size: 0;
    accent-color: var(--_accent);
  }
  .notice {
    margin: 0.75em 0 0;
    padding: 0.6em 0.9em;
    border-inline-start: 4px solid var(--_caution);
    border-radius: calc(var(--_radius) / 2);
    background: rgb(230 150 0 / 0.12);
    overflow-wrap: anywhere;
  }
  .notice.error {
    border-color: var(--_danger);
    background: var(--_danger-tint);
  }
  .notice.passed {
    border-color: #1a8a4a;
    background: rgb(26 138 74 / 0.12);
  }
  .notice summary {
    min-block-size: 24px;
    font-weight: 600;
    cursor: pointer;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .notice ul {
    margin-block-start: 0.3em;
    padding-inline-start: 1.2em;
    list-style: disc;
  }
  .spinner {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;
