import { css } from 'lit';
import { tabStyles } from '../controls/tabs.js';

const own = css`
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    margin-inline-start: auto;
  }
  .tabs button {
    text-transform: capitalize;
  }
  /* A square button with a sign in it. */
  .step {
    flex: none;
    inline-size: 2.4em;
    padding: 0;
  }
  .step[aria-disabled='true'] {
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
`;

export const previewStyles = [tabStyles, own];
