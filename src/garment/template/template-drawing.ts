import type { DrawingNode, Group } from '../../graphics/drawing/drawing.js';
import { pack, type Packed } from '../../graphics/drawing/pack.js';
import { everyNode } from '../../graphics/drawing/walk.js';
import type { PdfPage } from '../../graphics/pdf/pdf-file.js';
import { attribute } from '../../graphics/svg/document/dom.js';
import type { Bytes } from '../../graphics/svg/document/load-bytes.js';
import { readSvg } from '../../graphics/svg/document/load.js';
import { readDrawing } from '../../graphics/svg/read/read-drawing.js';
import { Captions } from '../../graphics/text/captions.js';
import { type FontFiles, openFonts } from '../../graphics/text/fonts.js';
import { setLettering } from '../../graphics/text/set-lettering.js';
import { LAYER_IDS } from './layers.js';

/** A template as a page whose children are its layers. Its empty Artwork layer is one of them. */
export async function templateDrawing(job: {
  bytes: Bytes;
  fonts: FontFiles;
}): Promise<{ packed: Packed<PdfPage>; hasFilters: boolean }> {
  const root = await readSvg({ name: 'SVG', bytes: job.bytes });
  const { page, mmPerUnit, children, fonts } = await readDrawing(root);
  const nodes = setLettering(children, await openFonts(job.fonts, fonts));
  const isLayer = ({ source }: DrawingNode): boolean => LAYER_IDS.includes(source?.id ?? '');
  const layers = LAYER_IDS.map((id): Group => {
    const label = attribute(
      root.children.find((child) => attribute(child, 'id') === id)!,
      'data-name',
    );
    return {
      kind: 'group',
      source: { element: 'g', label },
      children: nodes.filter(({ source }) => source?.id === id),
    };
  });
  const pattern: Group = { kind: 'group', children: nodes.filter((node) => !isLayer(node)) };
  const hasFilters = [...everyNode(nodes)].some(
    (node) => node.kind === 'picture' || (node.kind === 'group' && node.filters),
  );
  return { packed: pack({ page, mmPerUnit, children: [pattern, ...layers], hasLayers: true }), hasFilters };
}

export async function canSet({ text, fonts }: { text: string; fonts: FontFiles }): Promise<boolean> {
  return new Captions(await openFonts(fonts)).canSet(text);
}
