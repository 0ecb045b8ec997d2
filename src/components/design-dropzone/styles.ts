import { css } from 'lit';

export const viewerStyles = css`
  [role='tablist'],
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
  }
  .actions {
    margin-inline-start: auto;
  }
  [role='tab'] {
    border-color: transparent;
    border-block-end: 3px solid transparent;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    text-transform: capitalize;
  }
  [role='tab'][aria-selected='true'] {
    border-block-end-color: var(--_focus);
    background: var(--_tint);
  }
  .zoom {
    inline-size: 2.4em;
    padding: 0;
  }
  .zoom[aria-disabled='true'] {
    opacity: 0.55;
    cursor: default;
  }
  .stage {
    /* As wide as fits, and no taller than the limit. */
    inline-size: min(100%, var(--bobbin-preview-height, min(40em, 80vh)) * var(--_shape, 1));
    aspect-ratio: var(--_shape, 1);
    margin: 0.75em auto 0;
    overflow: auto;
    border-radius: var(--_radius);
    background: var(--_tint);
    /* A picture has no reading direction, and this keeps scroll positions positive. */
    direction: ltr;
    user-select: none;
    scrollbar-width: thin;
  }
  .stage:not(.zoomed) {
    overflow: hidden;
  }
  .stage > * {
    display: block;
    inline-size: calc(100% * var(--_zoom, 1));
  }
  .zoomed > * {
    cursor: grab;
  }
  @media (forced-colors: active) {
    [role='tab'] {
      border-color: Canvas;
    }
    [role='tab'][aria-selected='true'] {
      border-color: Highlight;
    }
  }
`;

export const designStyles = css`
  .product {
    margin: 0.9em 0 0;
    font-size: 1.125em;
    font-weight: 600;
  }
  .notice.passed {
    border-color: #1a8a4a;
    background: rgb(26 138 74 / 0.12);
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
