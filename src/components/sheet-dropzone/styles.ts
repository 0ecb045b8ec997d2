import { css } from 'lit';

export const sheetDropzoneStyles = css`
  /* Keeps the place of a schema's columns and blank files while it loads. */
  .offer {
    display: flow-root;
    flex: none;
    min-block-size: 4.5em;
  }
  .frame > .drop-area:not(.filled) {
    flex: 1 1 auto;
  }
  /* Progress takes the place of the row count, so that the grid below stays where it is. */
  .bar {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.75em;
    align-items: center;
  }
  .bar > :is(.tabs, .summary, .search, button) {
    margin-block-start: 0.75em;
  }
  .bar > :is([role='alert'], [aria-live], .toolbar) {
    flex-basis: 100%;
    order: 1;
  }
  .bar .summary {
    margin-inline-end: auto;
    font-size: 0.875em;
  }
  .bar .status {
    flex: 100 1 16em;
    flex-wrap: nowrap;
  }
  .bar progress {
    inline-size: 3em;
  }
  .bar .search {
    flex-basis: 7em;
    min-inline-size: min-content;
  }
  .bar:not(.reading) .status {
    flex-basis: 0;
    animation: unseen 0.3s;
  }
  .bar.reading .search {
    flex-basis: 14em;
  }
  .rows {
    flex: none;
    margin-block-start: 0.5em;
    font-size: 0.875em;
  }
  .rows li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em 0.5em;
    align-items: center;
    margin-block-start: 0.25em;
    padding: 0.3em 0.5em 0.3em 0.85em;
    border-radius: calc(var(--_radius) / 2);
    background: var(--_tint);
  }
  .rows .asking {
    border-inline-start: 4px solid var(--_caution);
    font-weight: 600;
  }
  .rows span {
    flex: 1 1 14em;
    overflow-wrap: anywhere;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.75em;
    align-items: end;
    margin-block-start: 0.75em;
    padding: 0.75em;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .option {
    display: grid;
    flex: 1 1 9em;
    gap: 0.25em;
    max-inline-size: 22em;
  }
  .option label {
    font-size: 0.875em;
  }
  .option select {
    inline-size: 100%;
    min-inline-size: 0;
    background: var(--_surface);
    text-overflow: ellipsis;
  }
  .check {
    display: flex;
    gap: 0.5em;
    align-items: center;
    min-block-size: 2.4em;
    accent-color: var(--_accent);
  }
  .check input {
    inline-size: 1.15em;
    block-size: 1.15em;
    margin: 0;
    font: inherit;
  }
`;
