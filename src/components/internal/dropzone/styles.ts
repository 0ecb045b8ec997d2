import { css } from 'lit';

export const dropzoneStyles = css`
  .drop-area {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    align-items: center;
    justify-content: center;
    min-block-size: 11em;
    padding: 0.25em 1em;
    border: 2px dashed var(--_control-border);
    border-radius: var(--_radius);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .drop-area.filled {
    flex-flow: row wrap;
    min-block-size: 0;
    padding: 0.5em 0.75em;
    border-width: 1px;
    text-align: start;
  }
  .drop-area:hover,
  .drop-area.dragging {
    background: var(--_tint);
  }
  .drop-area.dragging {
    border-color: var(--_accent);
    border-style: solid;
  }
  .drop-area.off {
    background: none;
    opacity: 0.55;
  }
  .prompt {
    font-weight: 600;
  }
  .filled .prompt {
    flex: 1 1 8em;
  }
  .hint {
    font-size: 0.875em;
  }
  /* The real input covers the area, so a click anywhere opens the picker. */
  .drop-area input {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
    font-size: 0;
    cursor: pointer;
  }
  .drop-area input:disabled {
    cursor: not-allowed;
  }
  .drop-area input:focus-visible + .button {
    outline: 2px solid var(--_focus);
    outline-offset: 2px;
  }
  .drop-area button {
    position: relative;
  }
`;
