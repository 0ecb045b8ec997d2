import { css } from 'lit';

export const rosterMergeStyles = css`
  /* Stacked at every width, so that it has the height that bobbin.css keeps for it. */
  .head {
    display: grid;
    gap: 0.75em;
    justify-items: start;
  }
  .needs {
    display: grid;
    gap: 0.2em;
  }
  .needs li {
    display: flex;
    gap: 0.5em;
    align-items: center;
    overflow-wrap: anywhere;
  }
  .needs svg {
    flex: none;
    inline-size: 1em;
    border: 2px solid var(--_control-border);
    border-radius: 50%;
    fill: none;
    stroke-width: 3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .needs .ready {
    border-color: #15803d;
    background: #15803d;
    stroke: #fff;
  }
  .pager {
    display: flex;
    gap: 0.35em;
    align-items: center;
    margin-block-start: 0.9em;
  }
  .pager select {
    flex: 0 1 18em;
    min-inline-size: 0;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .pager > span {
    flex: none;
    margin-inline-start: 0.4em;
    font-variant-numeric: tabular-nums;
  }
  .pictures {
    position: relative;
  }
  /* In the middle of the stage, which lies below the tabs. */
  .pictures > .spinner {
    position: absolute;
    inset: 1.5em 0 0;
    margin: auto;
    font-size: 2em;
  }
  .stale img {
    opacity: 0.5;
    transition: opacity 0.2s 0.15s;
  }
  @media (forced-colors: active) {
    .needs .ready {
      stroke: CanvasText;
    }
  }
`;
