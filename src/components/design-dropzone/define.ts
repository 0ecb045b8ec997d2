import { defineElement } from '../internal/element/define-element.js';
import { DesignDropzone } from './design-dropzone.js';

export { DesignDropzone };
export type { ShownDesign } from './design-dropzone.js';

defineElement('design-dropzone', DesignDropzone);

declare global {
  interface HTMLElementTagNameMap {
    'design-dropzone': DesignDropzone;
  }
}
