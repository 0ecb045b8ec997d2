import { setMaxListeners } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { loadCatalog } from '../../api/catalog.js';
import { createTemplate, type TemplateFormat, type TemplateOptions } from '../../api/create-template.js';
import { together } from '../../common/signals.js';
import type { Catalog } from '../../garment/catalog/catalog.js';
import { findProduct } from '../../garment/catalog/parse-catalog.js';
import { type Command, type Invocation, UsageError } from '../command.js';
import { filesOf, namesFile, refuseOverwriting } from '../out-path.js';
import { replaceFile } from '../replace-file.js';

export const command: Command = {
  summary: 'Make designers’ templates: one, or every product and size of a catalogue',
  operands: ['[OUT]'],
  flags: {
    catalog: { short: 'c', value: 'FILE', help: 'The catalogue' },
    src: { value: 'FILE', help: 'A manufacturing SVG or DXF file, in place of a catalogue' },
    product: { value: 'ID', help: 'The product (default with a catalogue: all)' },
    size: { value: 'SIZE', help: 'The size (default with a catalogue: all)' },
    remove: { value: 'SELECTOR', help: 'With --src: the factory marks to take out' },
    instructions: { value: 'TEXT', help: 'With --src: what to tell the designer' },
    format: { value: 'NAME', help: 'svg or pdf (default: by OUT’s extension, or svg)' },
    lang: { value: 'TAG', help: 'The language of the instructions, such as de (default: en)' },
    out: { value: 'PATH', short: 'o', help: 'The same as OUT: an .svg or .pdf file, or a folder (default: this one)' },
  },

  async run(invocation) {
    const { operands, option, signal, onProgress, warn, print } = invocation;
    const out = option('out') ?? operands[0] ?? '.';
    const format = (option('format') ?? ((await namesFile(out, '.pdf')) ? 'pdf' : 'svg')) as TemplateFormat;
    const isFile = await namesFile(out, `.${format}`);
    const requests = await requestsOf(invocation);
    if (isFile && requests.length > 1) {
      throw new UsageError(`That makes ${requests.length} templates: give a folder, or --product and --size.`);
    }

    let done = 0;
    const files = await together(signal, (shared) => {
      // Every template listens to it, which Node would report as a leak.
      setMaxListeners(0, shared);
      return Promise.all(
        requests.map(async (request) => {
          const file = await createTemplate({
            ...request,
            format,
            lang: option('lang'),
            signal: shared,
            onWarning: warn,
          });
          onProgress({ done: ++done, total: requests.length });
          return file;
        }),
      );
    });
    // A failure here shows, with its reason, when the first file is written.
    if (!isFile) await mkdir(out, { recursive: true }).catch(() => undefined);
    const taken = new Set<string>();
    const paths = files.map((file) => {
      // Sizes such as `S/M` and `S-M` come to the same safe name.
      let { name } = file;
      for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = file.name.replace(/\.\w+$/, `-${copy}$&`);
      taken.add(name.toLowerCase());
      return isFile ? out : join(out, name);
    });
    const { catalog } = requests[0] as { catalog?: Catalog };
    await refuseOverwriting(paths, [option('src'), option('catalog'), ...(catalog ? filesOf(catalog) : [])]);
    for (const [index, path] of paths.entries()) {
      await replaceFile(files[index]!, path);
      await print(`${path}\n`);
    }
  },
};

async function requestsOf({ option, signal }: Invocation): Promise<TemplateOptions[]> {
  const [address, src, id, size] = ['catalog', 'src', 'product', 'size'].map(option);
  const [remove, instructions] = [option('remove'), option('instructions')];
  if (src && id && !address) return [{ src, product: id, size, remove, instructions }];
  if (!address || src) throw new UsageError('Give --catalog, or --src with --product.');
  if (remove ?? instructions)
    throw new UsageError('With --catalog, “remove” and “instructions” come from the catalogue.');

  const catalog = await loadCatalog(address, { signal });
  const products = id ? [findProduct(catalog, id)] : catalog.products;
  return products.flatMap((product) =>
    (size ? [size] : Object.keys(product.sizes)).map((each) => ({ catalog, product: product.id, size: each })),
  );
}
