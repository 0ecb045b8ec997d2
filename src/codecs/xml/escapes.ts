const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const LAST_CODE_POINT = 0x10ffff;

/** What XML cannot hold in any form (XML 1.0, 2.2). */
export const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Writes a reference for each character that `special` matches. The default suits text and attributes, in HTML too. */
export function escapeXml(text: string, special = /[&<>"']/g): string {
  return text.replace(special, (character) => REFERENCES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** XML's own entities and character references. An `&` that starts neither stays as it is. */
export function resolveReferences(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, code?: string) => {
    if (name) return ENTITIES[name]!;
    const point = Number(`0${code}`);
    return point <= LAST_CODE_POINT ? String.fromCodePoint(point) : whole;
  });
}

/** Office writes `_x000D_` for what XML cannot hold, and `_x005F_` for `_` (ECMA-376 part 1, 22.9.2.19). */
export function resolveOfficeEscapes(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Puts U+FFFD in place of each character that XML cannot hold. */
export function validXmlText(text: string): string {
  return text.replace(NOT_XML, '\uFFFD');
}
