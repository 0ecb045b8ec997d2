const TAGS = '(?:<[^>]*>)*';
const TEXT_ELEMENT = /<text[\s>].*?<\/text>/gs;
/** An editor may split a placeholder over several `<tspan>`s, at any character. */
const PLACEHOLDER = new RegExp(`\\{${TAGS}\\{((?:<[^>]*>|[^{}<])+)\\}${TAGS}\\}`, 'g');
const TAG = /<[^>]*>/g;
const NUMBER_FIELD = /(?:^|[\s_-])(?:no|nr|num|#)\.?$|number|nummer|num[eé]ro|número|dorsal|番号|رقم/i;

/** `{{Number}}`, set as large as two digits, is wider than a shirt. A preview shows `00` for it, and `NAME` for `{{Name}}`. */
export function withStandIns(svg: string): string {
  const standIn = (placeholder: string, inner: string): string => {
    const field = inner.replace(TAG, '').trim();
    const capitals = field.replace(/&[^;]+;|[^&]+/g, (part) => (part.startsWith('&') ? part : part.toUpperCase()));
    return (NUMBER_FIELD.test(field) ? '00' : capitals) + (placeholder.match(TAG)?.join('') ?? '');
  };
  return svg.includes('{') ? svg.replace(TEXT_ELEMENT, (text) => text.replace(PLACEHOLDER, standIn)) : svg;
}
