// Writes into dist/ what frameworks and editors need to know of the tags, all from the manifest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { elementsOf } from './analyse.mjs';

const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));

const pascal = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
const eventType = (element, event) => `EventOf<${element.name}, '${event.name}'>`;
const EVENT_IMPORT = "import type { EventOf } from '../types/components/internal/element/events.js';";
const classImport = ({ name, tagName }) => `import type { ${name} } from '../types/components/${tagName}/define.js';`;

function write(path, ...lines) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, `${lines.flat().join('\n')}\n`);
}

/** The type of what a template may set on a tag. `handlers` names the props that listen to an event. */
function props(element, handlers) {
  const fields = element.members
    .filter(({ kind, readonly }) => kind === 'field' && !readonly)
    .map(({ name }) => [name, name]);
  const attributes = element.attributes
    .filter(({ fieldName }) => fieldName)
    .map(({ name, fieldName }) => [name, fieldName]);
  const values = [...new Map([...fields, ...attributes])].map(
    ([name, field]) => `'${name}'?: ${element.name}['${field}'];`,
  );
  const listeners = element.events.flatMap((event) =>
    handlers(event.name).map((name) => `'${name}'?: (event: ${eventType(element, event)}) => void;`),
  );
  return `{\n${[...values, ...listeners].map((line) => `        ${line}\n`).join('')}      }`;
}

function writeTypes(framework, imports, opening, entry, closing) {
  const entries = elements.map((element) => `      '${element.tagName}': ${entry(element)};`);
  write(
    `frameworks/${framework}.d.ts`,
    imports,
    EVENT_IMPORT,
    elements.map(classImport),
    '',
    opening,
    entries,
    closing,
  );
  write(`frameworks/${framework}.js`, 'export {};');
}

writeTypes(
  'jsx',
  "import type { DetailedHTMLProps, HTMLAttributes } from 'react';",
  "declare module 'react' {\n  namespace JSX {\n    interface IntrinsicElements {",
  (element) =>
    `DetailedHTMLProps<HTMLAttributes<${element.name}>, ${element.name}> & ${props(element, (name) => [`on${name}`])}`,
  '    }\n  }\n}',
);
writeTypes(
  'vue',
  "import type { HTMLAttributes, PublicProps } from 'vue';",
  "declare module 'vue' {\n    interface GlobalComponents {",
  (element) =>
    `new () => ${element.name} & { $props: HTMLAttributes & PublicProps & ${props(element, (name) => [`on${pascal(name)}`])} }`,
  '    }\n}',
);
writeTypes(
  'svelte',
  "import type { HTMLAttributes } from 'svelte/elements';",
  "declare module 'svelte/elements' {\n    interface SvelteHTMLElements {",
  (element) => `HTMLAttributes<${element.name}> & ${props(element, (name) => [`on${name}`, `on:${name}`])}`,
  '    }\n}',
);

// React 18 sets neither properties nor listeners on a custom element, so it needs a component for each.
for (const element of elements) {
  const { name, tagName, events } = element;
  const handler = (event) => `on${pascal(event.name)}`;
  const names = JSON.stringify(Object.fromEntries(events.map((event) => [handler(event), event.name])));
  write(
    `react/${tagName}.js`,
    "'use client';",
    "import * as react from 'react';",
    "import { createComponent } from '@lit/react';",
    `import { ${name} as elementClass } from '../${tagName}.js';`,
    `export const ${name} = createComponent({ react, tagName: '${tagName}', elementClass, events: ${names} });`,
  );
  const types = events.map((event) => `  ${handler(event)}: EventName<EventOf<Element, '${event.name}'>>;`);
  write(
    `react/${tagName}.d.ts`,
    "import type { EventName, ReactWebComponent } from '@lit/react';",
    EVENT_IMPORT,
    `import type { ${name} as Element } from '../types/components/${tagName}/define.js';`,
    `export declare const ${name}: ReactWebComponent<Element, {`,
    types,
    '}>;',
  );
}

const described = ({ name, description }) => ({ name, description });
const cssProperties = new Map(
  elements.flatMap((element) => element.cssProperties).map((each) => [each.name, described(each)]),
);
const htmlTags = elements.map(({ tagName, description, attributes }) => ({
  name: tagName,
  description,
  attributes: attributes.map(described),
}));
write('vscode.html-custom-data.json', JSON.stringify({ version: 1.1, tags: htmlTags }, null, 2));
write(
  'vscode.css-custom-data.json',
  JSON.stringify({ version: 1.1, properties: [...cssProperties.values()] }, null, 2),
);
