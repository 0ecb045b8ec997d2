import { register } from '../shared/register.js';
import { SheetViewer } from './sheet-viewer.js';

export { SheetViewer };

register('sheet-viewer', SheetViewer);

declare global {
  interface HTMLElementTagNameMap {
    'sheet-viewer': SheetViewer;
  }
}
