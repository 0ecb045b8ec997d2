import { css } from 'lit';

export const templateDownloaderStyles = css`
  .products {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--bobbin-product-width, 15em)), 1fr));
    gap: 1em;
    align-content: start;
    /* One row of cards at any width. bobbin.css keeps the same height until the element is defined. */
    min-block-size: 23.5em;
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
    block-size: 13em;
    border-radius: calc(var(--_radius) / 2);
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
  /* The pickers share a row above the button. */
  .product .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-columns: auto;
    column-gap: 0;
  }
  .product .controls button {
    grid-area: 2 / 1 / 3 / 3;
  }
  .product [part='format'] {
    grid-area: 1 / 2;
    margin-inline-start: 0.5em;
  }
  /* On a phone it would take a second row, for which bobbin.css keeps no room. */
  @media (max-width: 30em) {
    :host > .controls [part='format'] {
      display: none;
    }
  }
  .placeholder {
    background: var(--_tint);
  }
  .placeholder .controls {
    min-block-size: 5.4em;
  }
`;
