import { css } from 'lit';
import { tabStyles } from '../controls/tabs.js';
import { gridStyles } from '../grid/styles.js';

const own = css`
  /* The column is not the host's own, whose display a page may set. The grid takes up any height that the host has. */
  .frame,
  .sheet {
    display: flex;
    flex-direction: column;
  }
  .frame {
    position: relative;
    block-size: 100%;
  }
  .sheet {
    flex: 1 1 auto;
    min-block-size: 0;
  }
  .search {
    display: flex;
    flex: 1 1 9em;
    gap: 0.6em;
    align-items: center;
    justify-content: end;
    min-inline-size: 0;
    white-space: nowrap;
  }
  .search [role='status'] {
    font-size: 0.875em;
  }
  .search input {
    flex: 0 1 14em;
    inline-size: 6em;
  }
  .search input::placeholder {
    color: inherit;
    opacity: 0.75;
  }
  /* Most searches end before it shows. */
  .search .spinner {
    animation:
      spin 0.8s linear infinite,
      unseen 0.25s;
  }
  .placeholder {
    display: grid;
    flex: 1 1 auto;
    place-items: center;
    min-block-size: 6em;
    margin: 0.75em 0 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  @keyframes unseen {
    from,
    to {
      max-inline-size: 0;
      max-block-size: 0;
      opacity: 0;
      overflow: hidden;
    }
  }
`;

export const workbookStyles = [gridStyles, tabStyles, own];
