import { elementsOf } from './analyse.mjs';

const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (text) => (text ? `\`${text}\`` : '');
const typeOf = ({ type }) => code(type?.text.replace(/ \| undefined$/, ''));

const SECTIONS = [
  {
    heads: ['Attribute', 'Property', 'Type', 'Meaning'],
    rows: ({ attributes }) =>
      attributes.map((each) => [code(each.name), code(each.fieldName), typeOf(each), each.description]),
  },
  {
    heads: ['Property', 'Type', 'Meaning'],
    rows: ({ members }) =>
      members
        .filter(({ kind, attribute }) => kind === 'field' && !attribute)
        .map((each) => [code(each.name) + (each.readonly ? ' (read only)' : ''), typeOf(each), each.description]),
  },
  {
    heads: ['Method', 'Gives', 'Meaning'],
    rows: ({ members }) =>
      members
        .filter(({ kind }) => kind === 'method')
        .map(({ name, parameters = [], return: result = {}, description }) => [
          code(`${name}(${parameters.map((parameter) => parameter.name).join(', ')})`),
          typeOf(result),
          description,
        ]),
  },
  { heads: ['Event', 'Meaning'], rows: ({ events }) => events.map((each) => [code(each.name), each.description]) },
  {
    heads: ['Slot', 'Meaning'],
    rows: ({ slots }) => slots.map((each) => [code(each.name) || '(default)', each.description]),
  },
  { heads: ['Part', 'Meaning'], rows: ({ cssParts }) => cssParts.map((each) => [code(each.name), each.description]) },
  {
    heads: ['CSS property', 'Meaning'],
    rows: ({ cssProperties }) => cssProperties.map((each) => [code(each.name), each.description]),
  },
];

function tables(rowsOf) {
  const line = (cells) => `| ${cells.map((each) => cell(each)).join(' | ')} |`;
  return SECTIONS.map((section) => ({ heads: section.heads, rows: rowsOf(section) }))
    .filter(({ rows }) => rows.length > 0)
    .map(({ heads, rows }) => [heads, heads.map(() => '---'), ...rows].map(line).join('\n'));
}

/** The element reference. What every element has stands once, at the top. */
export function reference(manifest) {
  const elements = elementsOf(manifest);
  const isCommon = ({ rows }, row) =>
    elements.every((element) => rows(element).some((each) => String(each) === String(row)));
  return `${[
    '# Element reference',
    'Generated from `custom-elements.json` by `npm run manifest`: edit the class comments, not this page.',
    '## Every element',
    'Each attribute also works as `data-NAME`. Events bubble and are composed; [functions.md](functions.md#events) gives their `detail`.',
    ...tables((section) => section.rows(elements[0]).filter((row) => isCommon(section, row))),
    ...elements.flatMap((element) => [
      `## \`<${element.tagName}>\``,
      element.description,
      ...tables((section) => section.rows(element).filter((row) => !isCommon(section, row))),
    ]),
  ].join('\n\n')}\n`;
}
