import { css } from 'lit';

export const importStyles = css`
  .import-view {
    display: contents;
  }
  .import-bar,
  .import-offer,
  .import-offer > div,
  .import-offer ul,
  .import-summary,
  .import-place,
  .import-fixes,
  .import-list > li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em 0.5em;
    align-items: center;
  }
  .import-bar {
    margin-block: 0.75em 0.5em;
  }
  .import-bar > :first-child {
    flex: 1 1 auto;
  }
  .import-bar > button,
  .import-filter,
  .import-fixes,
  .import-offer,
  .import-note {
    font-size: 0.875em;
  }
  p.import-note {
    margin: 0.5em 0 0;
    overflow-wrap: anywhere;
  }
  button.import-plain {
    padding-inline: 0.5em;
    border-color: transparent;
    font-weight: inherit;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }

  .import-offer {
    flex-flow: column;
    align-items: start;
    margin-block-start: 0.5em;
  }
  .import-offer li,
  .import-changes li {
    padding: 0.15em 0.6em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_tint);
    overflow-wrap: anywhere;
  }

  .import-bar > .import-summary {
    flex-basis: 0;
    gap: 0 0.6em;
  }
  .import-summary strong {
    font-size: 1.1em;
  }
  .import-summary span {
    font-size: 0.875em;
  }
  .import-summary svg {
    inline-size: 1.4em;
    border-radius: 50%;
    background: #15803d;
    fill: none;
    stroke: #fff;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .import-summary .import-bad {
    background: var(--_danger);
  }

  .import-list {
    flex: none;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .notice + .import-list {
    margin-block-start: 0.5em;
  }
  .import-list > li {
    padding: 0.45em 0.75em;
  }
  .import-list > li + li {
    border-block-start: 1px solid var(--_border);
  }
  .import-list > .import-more {
    justify-content: center;
    padding-block: 0.2em;
    font-size: 0.875em;
  }
  .import-what {
    flex: 1 1 18em;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }
  .import-place:empty {
    display: none;
  }

  .import-place {
    display: inline-flex;
    gap: 0.3em;
    margin-inline-end: 0.3em;
    font-size: 0.8125em;
    font-variant-numeric: tabular-nums;
  }
  .import-place > .import-chip {
    min-block-size: 24px;
    padding: 0.2em 0.65em;
    border: 1px solid var(--_danger);
    border-radius: 1em;
    background-color: var(--_danger-tint);
    font-weight: 600;
  }
  .import-advice .import-place > .import-chip {
    border-color: var(--_caution);
    background-color: var(--_tint);
  }
  .import-fixes {
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }
  .import-fixes .import-value {
    min-inline-size: 2.4em;
    padding-inline: 0.6em;
  }
  .import-fixes > select {
    max-inline-size: 11em;
  }

  .import-fixes:has(.import-candidate) {
    align-items: start;
  }

  .import-candidate {
    display: grid;
    gap: 0.15em;
  }

  .import-candidate small {
    padding-inline: 0.3em;
  }

  .import-changes {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3em;
    margin-block-start: 0.3em;
    font-size: 0.875em;
  }

  .import-panel {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
    align-items: end;
    margin-block-end: 0.5em;
    padding: 0.6em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
  }

  .import-panel > strong,
  .import-panel > output {
    flex-basis: 100%;
    overflow-wrap: anywhere;
  }

  .import-panel > output:empty {
    position: absolute;
  }

  .import-panel > label:not(.check) {
    display: grid;
    flex: 0 1 12em;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
  }

  bobbin-grid + .import-list {
    margin-block-start: 0.75em;
  }

  .import-entry {
    display: flex;
    gap: 0.35em;
    max-inline-size: 100%;
  }
  .import-entry > :first-child {
    inline-size: 9em;
    min-inline-size: 0;
  }
  .import-entry > button {
    flex: none;
  }

  .import-heading {
    display: grid;
    flex: 1;
    grid-template: auto 24px / minmax(0, 1fr);
    align-items: center;
    min-inline-size: 0;
    text-align: start;
  }
  .import-field {
    display: flex;
    gap: 0.4em;
    align-items: center;
    font-weight: 600;
    line-height: 1.6;
  }
  .import-field bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .import-badge {
    padding-inline: 0.5em;
    border-radius: 1em;
    background: var(--_danger);
    color: #fff;
    font-size: 0.8em;
    line-height: 1.5;
  }
  .import-heading select,
  .import-unused {
    font-size: 0.9em;
    font-weight: 400;
  }
  .import-heading select {
    min-block-size: 24px;
    padding: 0 0.2em;
    border-radius: calc(var(--_radius) / 2);
    text-overflow: ellipsis;
  }
  .import-heading select[aria-invalid] {
    border-color: var(--_danger);
    background: var(--_danger-tint);
  }
  @media (forced-colors: active) {
    .import-summary svg,
    .import-badge {
      border: 1px solid;
      stroke: CanvasText;
    }
  }
`;
