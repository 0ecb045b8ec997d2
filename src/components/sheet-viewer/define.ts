import { defineElement } from '../internal/element/define-element.js';
import { SheetViewer } from './sheet-viewer.js';

export { SheetViewer };

defineElement('sheet-viewer', SheetViewer);

declare global {
  interface HTMLElementTagNameMap {
    'sheet-viewer': SheetViewer;
  }
}
