import type { TemplateResult } from 'lit';
import { CellEditor } from './editor.js';
import { type Grid, type GridOptions, readOnlyGridView } from './grid-element.js';

export type { Grid };

/** A grid that edits, where its source does. It is a module apart, so that showing a sheet loads no editor. */
export function gridView(options: GridOptions): TemplateResult {
  return readOnlyGridView({ ...options, Editor: CellEditor });
}
