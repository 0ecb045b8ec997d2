import { transformSync } from 'esbuild';
import { BROWSER_FLOOR } from './plugins.mjs';

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* taggedTemplates(child);
}

function minifyCss(text) {
  return transformSync(text, { loader: 'css', minify: true, target: BROWSER_FLOOR }).code.trim();
}

/** Each line break with its indentation becomes one space, which renders the same outside `<pre>` and `<textarea>`. */
function minifyHtml(text) {
  return text.replace(/\s*\n\s*/g, ' ');
}

/** Minifies Lit's `css` and `html` templates, which a JavaScript minifier must leave as they are. */
export function minifyLiterals() {
  return {
    name: 'minify-literals',
    transform(code, id) {
      if (!/[/\\]components[/\\]/.test(id) || id.includes('node_modules')) return null;
      const edits = [];
      for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
        const texts = quasi.quasis.map(({ value }) => value.raw);
        // A stylesheet with gaps or escapes is not CSS as it stands.
        const isCss = tag.name === 'css' && texts.length === 1 && !texts[0].includes('\\');
        const isHtml = tag.name === 'html' && !/<(pre|textarea)\b/.test(texts.join());
        if (!isCss && !isHtml) continue;
        for (const { start, value } of quasi.quasis) {
          const text = isCss ? minifyCss(value.raw).replace(/[\\`]/g, '\\$&') : minifyHtml(value.raw);
          edits.push({ start: code.indexOf(value.raw, start), length: value.raw.length, text });
        }
      }
      edits.sort((a, b) => b.start - a.start);
      return edits.reduce(
        (all, { start, length, text }) => all.slice(0, start) + text + all.slice(start + length),
        code,
      );
    },
  };
}
