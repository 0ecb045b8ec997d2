import { escapeXml, validXmlText } from '../../../codecs/xml/escapes.js';
import type { Properties } from '../writing/options.js';

const TAGS: Partial<Record<keyof Properties, string>> = {
  Title: 'dc:title',
  Subject: 'dc:subject',
  Comments: 'dc:description',
  Keywords: 'meta:keyword',
  Author: 'meta:initial-creator',
  LastAuthor: 'dc:creator',
  CreatedDate: 'meta:creation-date',
  ModifiedDate: 'dc:date',
};

/** A document's properties in OpenDocument. Those that it has no element for become the user's own. */
export function odsMeta(properties: Properties): string {
  const escaped = (text: string): string => escapeXml(validXmlText(text));
  const elements = (Object.entries(properties) as [keyof Properties, string | Date | undefined][]).map(
    ([key, value]) => {
      if (value === undefined || value === null) return '';
      const text = escaped(key.endsWith('Date') ? new Date(value).toISOString() : String(value));
      const tag = TAGS[key];
      return tag
        ? `<${tag}>${text}</${tag}>`
        : `<meta:user-defined meta:name="${escaped(key)}">${text}</meta:user-defined>`;
    },
  );
  return elements.join('');
}
