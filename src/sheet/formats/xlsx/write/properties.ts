import type { Properties } from '../../writing/options.js';
import { escapeText, OFFICE, PACKAGE, XML_DECLARATION } from './xml.js';

type Tags = Partial<Record<keyof Properties, string>>;

const CORE_TAGS: Tags = {
  Title: 'dc:title',
  Subject: 'dc:subject',
  Author: 'dc:creator',
  Keywords: 'cp:keywords',
  Comments: 'dc:description',
  LastAuthor: 'cp:lastModifiedBy',
  Category: 'cp:category',
  CreatedDate: 'dcterms:created',
  ModifiedDate: 'dcterms:modified',
};
const APP_TAGS: Tags = { Manager: 'Manager', Company: 'Company' };

function elements(tags: Tags, properties: Properties): string {
  const written = Object.entries(tags).map(([key, tag]) => {
    const value = properties[key as keyof Properties];
    if (value === undefined || value === null) return '';
    if (!tag.startsWith('dcterms:')) return `<${tag}>${escapeText(String(value))}</${tag}>`;
    return `<${tag} xsi:type="dcterms:W3CDTF">${new Date(value).toISOString().replace(/\.\d+/, '')}</${tag}>`;
  });
  return written.join('');
}

export function coreXml(properties: Properties): string {
  return (
    `${XML_DECLARATION}<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" ` +
    'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" ' +
    `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${elements(CORE_TAGS, properties)}</cp:coreProperties>`
  );
}

export function appXml(properties: Properties): string {
  const content = `<Application>Bobbin</Application>${elements(APP_TAGS, properties)}`;
  return `${XML_DECLARATION}<Properties xmlns="${OFFICE}/extended-properties">${content}</Properties>`;
}
