import { register } from '../shared/register.js';
import { SheetDropzone } from './sheet-dropzone.js';

export { SheetDropzone };

register('sheet-dropzone', SheetDropzone);

declare global {
  interface HTMLElementTagNameMap {
    'sheet-dropzone': SheetDropzone;
  }
}
