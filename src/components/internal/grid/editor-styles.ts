import { css } from 'lit';

/** What a grid that edits needs after `gridStyles`. */
export const editorStyles = css`
  .grid-cell.own {
    text-align: start;
    line-height: 1.3;
    unicode-bidi: normal;
  }
  .grid-cell.changed {
    background-color: rgb(20 160 90 / 0.14);
  }
  .grid-cell.muted {
    background-color: var(--_tint);
    font-style: italic;
  }
  .grid-cell[aria-invalid] {
    background-color: var(--_danger-tint);
  }
  .grid-cell[aria-invalid]::after {
    content: '';
    position: absolute;
    inset-inline-end: 0;
    top: 0;
    border: 0.3em solid transparent;
    border-block-start-color: var(--_danger);
    border-inline-end-color: var(--_danger);
  }
  .grid-cell :is(input, select).grid-editor {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    min-block-size: 0;
    padding: 0 0.6em;
    border-radius: 0;
    outline-offset: -2px;
    background: var(--_surface);
    -webkit-user-select: text;
    user-select: text;
  }
  /* Below this size an iPhone zooms in on the field. */
  @media (pointer: coarse) {
    .grid-cell :is(input, select).grid-editor {
      font-size: max(1em, 16px);
    }
  }

  .grid-note.problem {
    border-color: var(--_danger);
  }
  @media (forced-colors: active) {
    .grid-cell[aria-invalid] {
      border: 2px dashed;
    }
  }
`;
