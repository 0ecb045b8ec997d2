import { defineElement } from '../internal/element/define-element.js';
import { SheetExporter } from './sheet-exporter.js';

export { SheetExporter };

defineElement('sheet-exporter', SheetExporter);

declare global {
  interface HTMLElementTagNameMap {
    'sheet-exporter': SheetExporter;
  }
}
