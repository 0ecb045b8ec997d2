import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { tags } from '../build/entries.mjs';

const BASE_CLASSES = [
  'element/bobbin-element.ts',
  'upload/uploading-element.ts',
  'form/form-control-element.ts',
  'dropzone/dropzone-element.ts',
].map((file) => `src/components/internal/${file}`);

const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#');

/** Leaves out where a member was inherited from, since base classes are not part of the package's surface. */
const own = (entries = []) => entries.map((entry) => ({ ...entry, inheritedFrom: undefined }));

function elementModule(tag, { declarations }) {
  const element = declarations.find(({ kind }) => kind === 'class');
  const members = own(element.members).filter(isPublic);
  const path = `dist/${tag}.js`;
  const declaration = { name: element.name, module: path };
  return {
    kind: 'javascript-module',
    path,
    declarations: [
      {
        kind: 'class',
        name: element.name,
        tagName: tag,
        customElement: true,
        description: element.description,
        attributes: own(element.attributes).filter(
          ({ fieldName }) => !fieldName || members.some(({ name }) => name === fieldName),
        ),
        members,
        events: own(element.events),
        slots: own(element.slots),
        cssParts: own(element.cssParts),
        cssProperties: own(element.cssProperties),
      },
    ],
    exports: [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: tag, declaration },
    ],
  };
}

/** The Custom Elements Manifest of the public tags, from their classes and class comments. */
export function analyse() {
  const classFile = (tag) => `src/components/${tag}/${tag}.ts`;
  const modules = [...BASE_CLASSES, ...tags.map(classFile)].map((path) =>
    ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.ES2022, true),
  );
  const found = create({ modules, plugins: litPlugin() });
  const moduleOf = (tag) => found.modules.find(({ path }) => path === classFile(tag));
  return { schemaVersion: found.schemaVersion, modules: tags.map((tag) => elementModule(tag, moduleOf(tag))) };
}

export function elementsOf(manifest) {
  return manifest.modules.flatMap(({ declarations }) => declarations);
}
