import { css } from 'lit';

export const designDropzoneStyles = css`
  .product {
    margin: 0.9em 0 0;
    font-size: 1.125em;
    font-weight: 600;
  }

  .notice.info {
    border-color: var(--_control-border);
    background: var(--_tint);
  }
  .findings ul {
    display: grid;
    gap: 0.4em;
    padding: 0;
    list-style: none;
  }
  .findings b {
    margin-inline-end: 0.3em;
    padding: 0.05em 0.5em;
    border: 1px solid var(--_control-border);
    border-radius: 1em;
    font-size: 0.8em;
    font-weight: 600;
  }
  .findings b.error {
    border-color: var(--_danger);
  }
  .findings b.warning {
    border-color: var(--_caution);
  }
  .chooser {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
    align-items: end;
    min-inline-size: 0;
    margin: 0.9em 0 0;
    padding: 0;
    border: 0;
  }
  .logo {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    align-items: start;
  }
  .logo .chooser {
    flex: 1 1 14em;
  }
  .logo svg {
    block-size: 13em;
    max-inline-size: 100%;
    margin-block-start: 0.9em;
    cursor: move;
    touch-action: none;
    fill: var(--_tint);
    stroke: currentColor;
  }
  .logo svg * {
    vector-effect: non-scaling-stroke;
  }
  .logo :is(rect, circle) {
    fill: var(--_accent);
    fill-opacity: 0.35;
  }
  .logo circle {
    fill-opacity: 1;
    cursor: nwse-resize;
  }
  .logo .chooser .tick {
    display: flex;
    flex-basis: 100%;
    gap: 0.4em;
    align-items: center;
  }
  .by-page {
    margin-block-start: 0.9em;
  }
  .chooser legend {
    margin-block-end: 0.4em;
    padding: 0;
    font-weight: 600;
  }
  .chooser label {
    display: grid;
    gap: 0.2em;
    grid-template-columns: minmax(0, 1fr);
  }
`;
