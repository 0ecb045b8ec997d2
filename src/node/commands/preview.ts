import { mkdir } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { loadCatalog } from '../../api/catalog.js';
import { readDesign } from '../../api/read-design.js';
import { asBobbinError, throwIfAborted } from '../../common/errors.js';
import { safeFileStem } from '../../common/file-name.js';
import type { Catalog } from '../../garment/catalog/catalog.js';
import { mapChunks } from '../../pool/chunks.js';
import { type Command, type Invocation, requiredOption, UsageError } from '../command.js';
import { filesOf, refuseOverwriting } from '../out-path.js';
import { replaceFile } from '../replace-file.js';
import { report } from '../terminal.js';

const stemOf = (design: string): string => safeFileStem(parse(design).name, 'design');

function checkStems(designs: string[]): void {
  const stems = designs.map((design) => stemOf(design).toLowerCase());
  const twin = designs.find((_, index) => stems.indexOf(stems[index]!) !== index);
  if (twin) throw new UsageError(`Two designs are named "${stemOf(twin)}", so their previews would be too.`);
}

async function preview(source: string, catalog: Catalog, invocation: Invocation): Promise<void> {
  const { operands, option, isSet, warn, print, signal } = invocation;
  const onProgress = operands.length === 1 ? invocation.onProgress : undefined;
  const choice = {
    product: option('product'),
    size: option('size'),
    placement: option('placement'),
    background: option('background'),
  };
  const design = await readDesign(source, { catalog, ...choice, signal, onProgress });
  for (const { code, message } of design.findings) warn({ code, message: `${source}: ${message}` });
  if (design.previews.length === 0) {
    warn({ code: 'no-views', message: `${source}: the catalogue has no views of "${design.product}".` });
  }

  const folder = option('out') ?? '.';
  await mkdir(folder, { recursive: true });
  const files = [
    ...design.previews.map((each) => ({ ...each, extension: 'png' })),
    ...(isSet('panels') ? design.panels.map((each) => ({ ...each, extension: 'svg' })) : []),
  ];
  for (const { name, blob, extension } of files) {
    const path = join(folder, `${safeFileStem(`${stemOf(source)}-${name}`)}.${extension}`);
    await refuseOverwriting([path], [...operands, ...filesOf(catalog)]);
    await replaceFile(blob, path);
    await print(`${path}\n`);
  }
}

export const command: Command = {
  summary: 'Show designs on their garments: a PNG for each view, named DESIGN-VIEW.png',
  operands: ['DESIGN...'],
  flags: {
    catalog: { value: 'FILE', short: 'c', help: 'The catalogue: a path or a URL (required)' },
    out: { value: 'FOLDER', short: 'o', help: 'Where to write (default: the current folder)' },
    product: { value: 'ID', help: 'The product of a design with no readable code' },
    size: { value: 'SIZE', help: 'Its size' },
    placement: { value: 'NAME', help: 'Takes a file with no code for a logo, and puts it there' },
    background: { value: 'COLOUR', help: 'A CSS colour under the logo, in place of the base design' },
    panels: { help: "Also write each panel's artwork, as DESIGN-PANEL.svg" },
  },

  async run(invocation) {
    const { operands: designs, signal, onProgress } = invocation;
    const source = requiredOption(invocation, 'catalog');
    checkStems(designs);
    const catalog = await loadCatalog(source, { signal });
    if (designs.length === 1) return preview(designs[0]!, catalog, invocation);

    // One bad file does not keep the others of a batch from being made.
    let failures = 0;
    const attempt = ([design]: string[]): Promise<void> =>
      preview(design!, catalog, invocation).catch((thrown: unknown) => {
        throwIfAborted(signal);
        const { code, message } = asBobbinError(thrown);
        report(`error (${code}): ${design}: ${message}`);
        failures++;
      });
    await mapChunks(designs, attempt, { maxChunk: 1, signal, onProgress });
    if (failures > 0) throw new Error(`${failures} of ${designs.length} designs could not be shown.`);
  },
};
