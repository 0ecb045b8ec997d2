import { css } from 'lit';

export const sheetViewerStyles = css`
  /* The same in every state, so that loading moves nothing on the page. */
  :host {
    block-size: 28em;
  }

  /* The grid has no width of its own, so in a flex row or a dialog the viewer would shrink to its search field. */
  .frame::before {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 48em);
  }

  .printed {
    display: none;
  }

  @media print {
    :host {
      block-size: auto !important;
    }

    .frame:has(+ .printed) {
      display: none;
    }

    .printed {
      display: block;
      font-size: 0.8em;
    }

    table {
      inline-size: 100%;
      border-collapse: collapse;
    }

    thead {
      font-weight: 600;
    }

    tr {
      break-inside: avoid;
    }

    td {
      padding: 0.2em 0.4em;
      border: 1px solid #999;
      overflow-wrap: anywhere;
      white-space: pre-line;
    }

    .numeric {
      text-align: right;
      white-space: nowrap;
    }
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
