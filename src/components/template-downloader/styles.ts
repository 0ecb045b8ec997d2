import { css } from 'lit';

export const styles = css`
  .products {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--bobbin-product-width, 15em)), 1fr));
    gap: 1em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .product {
    display: flex;
    flex-direction: column;
    gap: 0.75em;
    padding: 0.9em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .thumbnail {
    inline-size: 100%;
    aspect-ratio: 4 / 3;
    border-radius: calc(var(--_radius) / 2);
    background: var(--_tint);
    object-fit: contain;
  }
  .name {
    flex: 1;
    min-block-size: 1.3em;
    font-size: 1.1em;
    font-weight: 600;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 0.75em;
    align-items: center;
    min-block-size: 2.4em;
  }
  .product .controls {
    flex-direction: column;
    align-items: stretch;
  }
  label {
    display: flex;
    gap: 0.5em;
    align-items: center;
    min-inline-size: 0;
  }
  select {
    flex: 1;
    min-inline-size: 0;
  }
  .placeholder {
    background: var(--_tint);
  }
  .placeholder .controls {
    min-block-size: 5.4em;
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
  [aria-disabled='true'] {
    cursor: progress;
  }
`;
