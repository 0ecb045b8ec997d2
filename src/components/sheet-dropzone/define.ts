import { defineElement } from '../internal/element/define-element.js';
import { SheetDropzone } from './sheet-dropzone.js';

export { SheetDropzone };

defineElement('sheet-dropzone', SheetDropzone);

declare global {
  interface HTMLElementTagNameMap {
    'sheet-dropzone': SheetDropzone;
  }
}
