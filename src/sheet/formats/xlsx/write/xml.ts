import { escapeXml, NOT_XML } from '../../../../codecs/xml/escapes.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006';
export const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** Most text needs nothing, and this one quick test says so. */
const NEEDS_CARE = /[^\x20-\uD7FF]|[&<>"]|_x|^ | $| {2}/;
/** A parser turns a carriage return into a line feed, and an underscore could be taken for the start of an escape. */
const TO_ESCAPE = new RegExp(`${NOT_XML.source}|\\r|_(?=x[\\da-fA-F]{4}|x[\\da-fA-F]{1,3}_)`, 'gu');

/** Text as Office escapes it, where `_x0001_` stands for a character that XML cannot hold. */
export function escapeText(text: string): string {
  const hex = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return escapeXml(text.replace(TO_ESCAPE, (character) => `_x${hex(character)}_`));
}

export function textElement(text: string): string {
  return NEEDS_CARE.test(text) ? `<t xml:space="preserve">${escapeText(text)}</t>` : `<t>${text}</t>`;
}
