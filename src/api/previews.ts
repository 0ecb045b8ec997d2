import { pictureInfo } from '../codecs/picture-info.js';
import type { Size } from '../codecs/pixels.js';
import { BobbinError } from '../common/errors.js';
import type { NamedBlob } from '../common/open-source.js';
import type { CallOptions } from '../common/progress.js';
import { together } from '../common/signals.js';
import type { View } from '../garment/catalog/catalog.js';
import type { PackedArtwork } from '../garment/design/artwork.js';
import type { Preview } from '../garment/design/design.js';
import { buffersOf } from '../garment/preview/buffers.js';
import type { Blank } from '../garment/preview/cloth.js';
import type { DrawnPanel } from '../garment/preview/draw-panel.js';
import type { ViewFiles } from '../garment/preview/photo.js';
import type { Values } from '../garment/print/placeholders.js';
import { say } from '../graphics/phrases.js';
import { type Showing, showingOf } from '../graphics/raster/mesh.js';
import { designWorker } from './design-worker.js';
import { loadFontFiles } from './fonts.js';
import { rasteriserWasm } from './rasteriser.js';
import { fetchNamed, loadOnce } from './shared-load.js';

export interface PreviewRequest {
  artwork: PackedArtwork;
  views: readonly View[];
  /** The addresses of the product's fonts. */
  fonts?: readonly string[];
  /** A player's. Without them, placeholders show as `NAME` and `00`. */
  values?: Values;
  /** From `startBlanks`, where the views were known ahead of the panels. They are used up. */
  blanks?: Promise<Blank>[];
}

interface LoadedView {
  view: View;
  files: ViewFiles;
  size: Size;
}

async function sizeOf({ name, blob }: NamedBlob): Promise<Size> {
  const info = pictureInfo(new Uint8Array(await blob.arrayBuffer()));
  if (!info) throw new BobbinError('invalid-config', say('notPicture', { name }));
  return info;
}

const loadView = loadOnce(async (view: View, signal): Promise<LoadedView> => {
  const [photo, mask] = await Promise.all([
    fetchNamed(view.photo, signal),
    view.mask ? fetchNamed(view.mask, signal) : undefined,
  ]);
  const [size] = await Promise.all([sizeOf(photo), mask && sizeOf(mask)]);
  return { view, files: { photo, mask }, size };
});

/** Fetches and decodes each view's photo, which can go on while a design is read. `makePreviews` reports any failure. */
export function startBlanks(views: readonly View[], signal: AbortSignal): Promise<Blank>[] {
  return views.map((view) => {
    const blank = Promise.all([rasteriserWasm(signal), loadView(view, signal)]).then(([wasm, { files }]) =>
      designWorker.run('blank', { wasm, files }, { signal }),
    );
    blank.catch(() => undefined);
    return blank;
  });
}

function checkPanelNames({ artwork: { panels }, views }: PreviewRequest): void {
  const names = panels.map(({ name }) => name);
  for (const view of views) {
    const panel = Object.keys(view.panels).find((name) => !names.includes(name));
    if (panel === undefined) continue;
    throw new BobbinError('invalid-config', say('unknownPanel', { view: view.name, panel, panels: names.join(', ') }));
  }
}

/** The panels that some view shows, the largest first, so that the workers finish together. */
function shownPanels({ panels }: PackedArtwork, views: LoadedView[]): { name: string; showing: Showing }[] {
  return panels
    .flatMap((panel) => {
      const uses = views
        .filter(({ view }) => Object.hasOwn(view.panels, panel.name))
        .map(({ view, size }) => ({ mesh: view.panels[panel.name]!.mesh, photo: size }));
      const showing = showingOf(uses);
      return showing ? [{ ...panel, showing }] : [];
    })
    .sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);
}

/** A PNG for each view. Each panel is drawn once, however many views show it, and a view starts when its panels are. */
export async function makePreviews(request: PreviewRequest, options: CallOptions = {}): Promise<Preview[]> {
  const { artwork, views, fonts: fontAddresses = [], values } = request;
  if (views.length === 0) return [];
  checkPanelNames(request);

  return together(options.signal, async (signal) => {
    const blanks = request.blanks ?? startBlanks(views, signal);
    const [wasm, fonts, loaded] = await Promise.all([
      rasteriserWasm(signal),
      artwork.hasText ? loadFontFiles(fontAddresses, { signal }) : undefined,
      Promise.all(views.map((view) => loadView(view, signal))),
    ]);
    const shown = shownPanels(artwork, loaded);
    let done = 0;
    const counted = <Result>(result: Result): Result => {
      options.onProgress?.({ done: ++done, total: shown.length + views.length });
      return result;
    };

    const textures = new Map<string, Promise<DrawnPanel | undefined>>();
    for (const batch of artwork.sharesLargePicture ? [shown] : shown.map((panel) => [panel])) {
      const drawn = designWorker.run('panels', { wasm, artwork, shown: batch, fonts, values }, { signal });
      batch.forEach(({ name }, index) =>
        textures.set(
          name,
          drawn.then((all) => counted(all[index])),
        ),
      );
    }
    return Promise.all(
      loaded.map(async ({ view }, index) => {
        const placed = Object.entries(view.panels).map(async ([name, { mesh }]) => {
          const texture = await textures.get(name);
          return texture ? [{ name, mesh, texture }] : [];
        });
        const [blank, ...found] = await Promise.all([blanks[index]!, ...placed]);
        const panels = found.flat();
        // A panel that another view shows too has to be copied.
        const own = panels.filter(({ name }) => views.filter((each) => Object.hasOwn(each.panels, name)).length === 1);
        const transfer = [blank, ...own.map(({ texture }) => texture)].flatMap(buffersOf);
        const blob = await designWorker.run('view', { blank, panels }, { signal, transfer });
        return { name: view.name, blob: counted(blob) };
      }),
    );
  });
}
