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
  .action {
    display: flex;
    gap: 0.4em;
  }
  .action button {
    flex: 1 1 auto;
  }
  .action select {
    flex: none;
  }
  .product .controls {
    flex-direction: column;
    align-items: stretch;
  }
  .placeholder {
    background: var(--_tint);
  }
  .placeholder .controls {
    min-block-size: 5.4em;
  }
`;
