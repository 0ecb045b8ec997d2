import { css } from 'lit';

export const sheetViewerStyles = css`
  /* The same in every state, so that loading moves nothing on the page. */
  :host {
    block-size: 28em;
  }
  .toolbar.top {
    margin: 0;
  }
  .top .tabs {
    flex: 0 1 auto;
  }
  .frame.waiting {
    justify-content: center;
    padding: 1em max(1em, 50% - 16em);
    overflow: auto;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .waiting .toolbar {
    justify-content: center;
  }
  [part='warnings'] {
    max-block-size: 8em;
    overflow: auto;
  }
`;
