import { defineElement } from '../internal/element/define-element.js';
import { TemplateDownloader } from './template-downloader.js';

export { TemplateDownloader };

defineElement('template-downloader', TemplateDownloader);

declare global {
  interface HTMLElementTagNameMap {
    'template-downloader': TemplateDownloader;
  }
}
