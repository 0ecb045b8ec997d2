// Lists the names that a program or a page can depend on, as the built package has them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { root } from '../support/pages.js';
import { bobbin } from '../support/programs.js';

const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const load = (path) => import(pathToFileURL(join(root, path)).href);
const namesOf = (entries) => entries.map(({ name }) => name);
const fromPairs = async (pairs) => Object.fromEntries(await Promise.all(pairs));

const { exports: entries, bin } = readJson('package.json');
const filesInDist = readdirSync(join(root, 'dist'), { recursive: true })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => /\.\w+$/.test(path));

/** Chunks have hashed names, and type files mirror the source: both are reached only through an entry. */
const isAddressable = (path) => !/^(chunks|types)\//.test(path);

function packageEntries() {
  return Object.entries(entries).flatMap(([entry, target]) =>
    typeof target === 'string' ? [entry] : Object.keys(target).map((condition) => `${entry} ${condition}`),
  );
}

function moduleExports() {
  const modules = filesInDist.filter((path) => /^(react\/)?[\w-]+\.js$/.test(path) && path !== 'cli.js');
  return fromPairs(modules.map(async (path) => [path, Object.keys(await load(`dist/${path}`))]));
}

/** Each entry's exported types, and the members of those that are the kit's own interfaces or classes. */
function typeExports() {
  const typed = Object.entries(entries).filter(
    ([entry, { types }]) => types?.includes('/types/') && entry !== './inline-worker',
  );
  const program = ts.createProgram(
    typed.map(([, { types }]) => join(root, types)),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'], types: [] },
  );
  const checker = program.getTypeChecker();
  const isPublic = (node) =>
    !node.getSourceFile().fileName.includes('node_modules') &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const isOwn = ({ name, declarations = [] }) => !/^(#|__)/.test(name) && declarations.some(isPublic);
  const withMembers = (exported, entry) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    // The members of an element's class are listed from the manifest, which leaves out Lit's.
    const kinds = ts.SymbolFlags.Interface | (entry === '.' ? ts.SymbolFlags.Class : 0);
    const members = symbol.flags & kinds ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    return [exported.name, ...members.filter(isOwn).map(({ name }) => `${exported.name}.${name}`)];
  };
  return Object.fromEntries(
    typed.map(([entry, { types }]) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, types)));
      return [entry, checker.getExportsOfModule(module).flatMap((exported) => withMembers(exported, entry))];
    }),
  );
}

/** The manifest comes from comments, so a name counts only where the built code has it too. */
function elements() {
  const code = filesInDist
    .filter((path) => /^(chunks\/)?[^/]+\.js$/.test(path))
    .map((path) => readFileSync(join(root, 'dist', path), 'utf8'))
    .join('');
  const inCode = (names) => names.filter((name) => code.includes(name));
  return fromPairs(
    readJson('custom-elements.json').modules.map(async ({ path, declarations: [element] }) => {
      const { observedAttributes, prototype } = (await load(path))[element.name];
      const members = namesOf(element.members);
      const surface = {
        attributes: namesOf(element.attributes).filter((name) => observedAttributes.includes(name)),
        properties: members.filter((name) => name in prototype || code.includes(`this.${name}=`)),
        events: inCode(namesOf(element.events)),
        slots: namesOf(element.slots),
        parts: inCode(namesOf(element.cssParts)),
        cssProperties: inCode(namesOf(element.cssProperties)),
      };
      return [element.tagName, surface];
    }),
  );
}

async function commandFlags() {
  const commands = [...(await bobbin(['--help'])).stdout.matchAll(/^ {2}(\w+) /gm)];
  return fromPairs(
    commands.map(async ([, name]) => {
      const { stdout } = await bobbin([name, '--help']);
      const flags = [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( [A-Z]+\b)?/gm)];
      return [name, flags.flatMap(([, short, long, value]) => [value ? `${long} VALUE` : long, short ?? []].flat())];
    }),
  );
}

export async function publicSurface() {
  return {
    packageEntries: packageEntries(),
    programs: Object.keys(bin),
    filesInDist: filesInDist.filter(isAddressable).sort(),
    exports: await moduleExports(),
    types: typeExports(),
    elements: await elements(),
    flags: await commandFlags(),
  };
}
