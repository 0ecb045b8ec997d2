import { css } from 'lit';

export const previewStyles = css`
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
