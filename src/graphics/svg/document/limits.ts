/** Well above what editors write, and low enough to refuse a hostile file quickly. docs/designs.md lists them. */
export const SVG_LIMITS = {
  bytes: 150_000_000,
  entityCharacters: 10_000_000,
  entityDepth: 16,
  depth: 200,
  elements: 250_000,
  /** Shapes and groups, once every clone, mask and marker is counted where it is used. */
  drawn: 1_000_000,
  referenceChain: 32,
  /** Other than a lone class, which costs nothing to match. */
  selectors: 2_000,
};
