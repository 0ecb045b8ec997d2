import type { ReactiveControllerHost, TemplateResult } from 'lit';
import type { Address } from '../../../sheet/model/addresses.js';
import type { Translate } from '../element/language-controller.js';
import type { GridSource } from './grid-source.js';
import type { GridSelection } from './selection.js';
import type { Viewport } from './viewport.js';

/** What the keyboard, the pointer, the editor and the views need of the element that they are part of. */
export interface Grid extends HTMLElement, ReactiveControllerHost {
  readonly source: GridSource;
  readonly t: Translate;
  readonly disabled: boolean;
  readonly idPrefix: string;
  readonly viewport: Viewport;
  readonly selection: GridSelection;
  readonly editor?: GridEditor;

  select(active: Address, anchor?: Address): void;
  /** Scrolls to the active cell. */
  reveal(): void;
  /** Without a width, the column is fitted to its content. */
  resizeColumn(column: number, width?: number): void;
  /** Hides the note and drops a range. False where there is neither. */
  dismiss(): boolean;
}

/** Edits the active cell. The grid is given one only where it edits, so that showing a sheet loads no editor. */
export interface GridEditor {
  readonly isOpen: boolean;
  /** Opens on the cell's text, or on what was `typed` over it. False where the cell cannot be edited. */
  open(typed?: string): boolean;
  write(text: string): boolean;
  close(keep: boolean): void;
  render(id: string, problem?: string): TemplateResult;
}
