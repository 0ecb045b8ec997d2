import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Phrase } from '../../../common/phrase.js';
import { BobbinElement } from '../element/bobbin-element.js';
import type { UploadEvents } from '../element/events.js';
import { UploadController } from './upload-controller.js';

/**
 * An element that can POST what it makes.
 *
 * @fires {CustomEvent<UploadDetail>} bobbin-upload - The server at `action` has accepted the upload.
 * @csspart sent - The note that an upload has arrived.
 */
export abstract class UploadingElement<Events extends UploadEvents> extends BobbinElement<Events> {
  /** A URL to POST the result to, as form data. Without it, nothing leaves the browser. */
  @property() action?: string;

  /** The name of the form field. An upload's is `file` by default. */
  @property({ reflect: true }) name?: string;

  /** Request headers for the upload, such as a CSRF token: JSON, or as a property also an object. */
  @property() headers?: string | Record<string, string>;

  /** Also uploads the other fields of the surrounding form. */
  @property({ type: Boolean, attribute: 'with-form' }) withForm = false;

  /** Sends cookies with an upload to another origin. */
  @property({ type: Boolean, attribute: 'with-credentials' }) withCredentials = false;

  protected readonly uploads: UploadController = new UploadController(this, this.jobs);

  /** Whether the controls are off. */
  protected get inactive(): boolean {
    return this.disabled;
  }

  protected override renderStatus(outcome?: Phrase): TemplateResult {
    return html`${super.renderStatus(outcome)}${this.uploads.render(this.t, this.inactive)}`;
  }
}
