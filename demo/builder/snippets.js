// What an author pastes, from a `tag`, its `attributes` (text, or `true` for one that is only present) and `colours`.

const LOADER = '<script type="module" src="/bobbin/bobbin.js"></script>';
const LINE_LENGTH = 80;
const ENTITIES = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

const SPECIAL_IN_HTML = /[&"<>]/g;
/** WordPress ends a shortcode at a bracket, and takes backslashes out of its values. */
const SPECIAL_IN_SHORTCODE = /[&"<>[\]\\]/g;

function written(attributes, special) {
  const escape = (text) => text.replace(special, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
  return Object.entries(attributes).map(([name, value]) => (value === true ? name : `${name}="${escape(value)}"`));
}

export function htmlOf({ tag, attributes, colours }) {
  const style = Object.entries(colours)
    .map(([name, colour]) => `--bobbin-${name}: ${colour}`)
    .join('; ');
  const parts = [tag, ...written({ ...attributes, ...(style && { style }) }, SPECIAL_IN_HTML)];
  const oneLine = `<${parts.join(' ')}></${tag}>`;
  return `${LOADER}\n\n${oneLine.length <= LINE_LENGTH ? oneLine : `<${parts.join('\n  ')}\n></${tag}>`}`;
}

export function shortcodeOf({ tag, attributes, colours }) {
  return `[bobbin ${written({ tag, ...attributes, ...colours }, SPECIAL_IN_SHORTCODE).join(' ')}]`;
}
