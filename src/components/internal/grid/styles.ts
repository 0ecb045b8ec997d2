import { css } from 'lit';

export const gridStyles = css`
  bobbin-grid {
    --_line: var(--bobbin-border, rgb(128 128 128 / 0.22));
    --_shade: linear-gradient(var(--_tint), var(--_tint));
    position: relative;
    flex: 1 1 auto;
    display: block;
    block-size: min(var(--bobbin-grid-height, 28em), var(--_content-height));
    min-block-size: min(8em, var(--_content-height));
    margin-block-start: 0.85em;
    font-size: 0.875em;
    isolation: isolate;
  }
  .grid-scroller {
    --_start: left;
    --_end: right;
    /* Not inherited further, or each change of it would restyle every cell. */
    --_content-height: 0;
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    contain: strict;
    cursor: default;
    letter-spacing: normal;
    text-indent: 0;
    text-transform: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .grid-scroller.rtl {
    --_start: right;
    --_end: left;
  }
  .grid-scroller:focus-visible {
    outline-width: 1px;
    outline-offset: -1px;
  }
  .grid-scroller[inert] {
    opacity: 0.55;
  }
  .grid-canvas {
    position: relative;
    inline-size: max(var(--width), 100%);
    overflow: clip;
  }
  .grid-row {
    position: absolute;
    inline-size: 100%;
    block-size: var(--row);
    line-height: calc(var(--row) - 1px);
  }
  /* Carries the row's line on past the last column. */
  .grid-row::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline: var(--width) 0;
    border-block-end: 1px solid var(--_line);
  }
  .grid-row.head,
  .grid-row.sticks {
    position: sticky;
    z-index: 3;
  }
  .grid-row.head {
    top: 0;
    z-index: 4;
    background: var(--_shade) var(--_surface);
  }
  .grid-cell {
    position: absolute;
    top: 0;
    block-size: calc(var(--rows, 1) * 100%);
    padding-inline: 0.6em;
    overflow: hidden;
    border-block-end: 1px solid var(--_line);
    border-inline-end: 1px solid var(--_line);
    text-align: var(--_start);
    text-overflow: ellipsis;
    white-space: nowrap;
    unicode-bidi: plaintext;
  }
  .grid-cell.numeric {
    text-align: var(--_end);
    font-variant-numeric: tabular-nums;
  }
  .grid-cell.merged {
    z-index: 1;
  }
  .grid-cell[aria-rowspan] {
    white-space: normal;
  }
  .grid-cell.spills {
    overflow: visible;
    border-inline-end-color: transparent;
    clip-path: inset(0 var(--spill));
    unicode-bidi: normal;
  }
  .grid-cell[part~='title'] {
    font-weight: 600;
  }
  .sticks .grid-cell,
  .sticks::before {
    border-block-end-color: var(--_control-border);
    background-color: var(--_surface);
  }
  .grid-cell.label {
    text-align: center;
    font-variant-numeric: tabular-nums;
  }
  .grid-cell.number {
    position: sticky;
    inset-inline-start: 0;
    top: auto;
    z-index: 2;
    inline-size: var(--gutter);
    padding: 0;
    background: var(--_shade) var(--_surface);
  }
  :focus .grid-cell.current {
    background-image: var(--_shade), var(--_shade);
  }
  .grid-cell.sorts {
    cursor: pointer;
  }
  .grid-cell[aria-sort] {
    padding-inline-end: 1.5em;
  }
  .grid-cell[aria-sort]::after {
    content: '';
    position: absolute;
    inset-inline-end: 0.55em;
    top: calc(50% - 0.25em);
    inline-size: 0.65em;
    block-size: 0.5em;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    forced-color-adjust: none;
  }
  .grid-cell[aria-sort='descending']::after {
    transform: scaleY(-1);
  }
  .grid-cell.match {
    background-color: rgb(255 200 0 / 0.25);
  }
  .sticks .grid-cell.match {
    background-color: var(--_surface);
  }
  .ranged .grid-cell[aria-selected='true']::before {
    content: '';
    position: absolute;
    inset: 0;
    background: var(--_focus);
    opacity: 0.16;
  }
  bobbin-grid:focus-within .grid-cell.active {
    outline: 2px solid var(--_focus);
    outline-offset: -2px;
  }
  .grid-handle {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    inline-size: 0.6em;
    cursor: col-resize;
    touch-action: none;
  }
  .grid-handle:hover {
    border-inline-end: 3px solid var(--_focus);
  }
  .grid-note,
  .grid-notice {
    position: absolute;
    z-index: 5;
    padding: 0.4em 0.7em;
    border: 1px solid var(--_control-border);
    border-radius: calc(var(--_radius) / 1.5);
    background: var(--_surface);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.18);
    line-height: 1.4;
    pointer-events: none;
  }
  .grid-note {
    max-block-size: max(45%, 3.8em);
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  bobbin-grid:not(:focus-within) .grid-note {
    display: none;
  }
  .grid-notice {
    inset-block-end: 1.5em;
    inset-inline-end: 1.5em;
    margin-inline-start: 1.5em;
  }
  @media (pointer: coarse) {
    .grid-handle {
      inline-size: 1.2em;
    }
  }
  @media (forced-colors: active) {
    .ranged .grid-cell[aria-selected='true'],
    .grid-cell.match {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
