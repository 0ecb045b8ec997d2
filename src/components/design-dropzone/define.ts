import { register } from '../internal/element/define-element.js';
import { DesignDropzone } from './design-dropzone.js';

export { DesignDropzone };
export type { ShownDesign } from './design-dropzone.js';

register('design-dropzone', DesignDropzone);

declare global {
  interface HTMLElementTagNameMap {
    'design-dropzone': DesignDropzone;
  }
}
