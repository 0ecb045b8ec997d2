import { warning, type Warning } from '../../common/errors.js';
import type { JobSource } from '../../common/open-source.js';
import { phraseText, type Wording } from '../../common/phrase.js';
import type { OnProgress } from '../../common/progress.js';
import { freeIds, scopeStyles } from '../../graphics/svg/css/scope-styles.js';
import { attribute, descendants, type SvgElement } from '../../graphics/svg/document/dom.js';
import { type Bytes, loadBytes, type NamedBytes } from '../../graphics/svg/document/load-bytes.js';
import { hrefOf } from '../../graphics/svg/document/references.js';
import { serialize, XML_DECLARATION } from '../../graphics/svg/document/serialize.js';
import { resizePage } from '../../graphics/svg/scene/page.js';
import { PRODUCT_DEFAULTS, type TemplateRules } from '../catalog/catalog.js';
import { openPattern } from '../pattern/pattern.js';
import { keepOldPage, PAGE_CLIP_ID } from './keep-page.js';
import { addLayers, LAYER_IDS, layerAttributes, TEMPLATE_MARK } from './layers.js';
import { layOut } from './layout.js';
import { say } from './phrases.js';
import { stripFactoryData } from './strip.js';

export interface TemplateJob {
  source: JobSource;
  /** What `source` holds, where that has been loaded already. */
  file?: NamedBytes;
  product: TemplateRules;
  /** Empty where there is no catalogue and none was given. */
  size: string;
  wording?: Wording;
}

export async function makeTemplate(
  { source, file, product, size, wording }: TemplateJob,
  onProgress?: OnProgress,
): Promise<{ bytes: Bytes; warnings: Warning[] }> {
  // Loading counts as the first half of the work.
  const onLoading: OnProgress = ({ done, total }) =>
    onProgress?.({ done: Math.floor((50 * done) / total), total: 100 });
  const loaded = file ?? (await loadBytes(source, { onProgress: onLoading }));
  const pattern = await openPattern(source, product, size, { file: loaded, prepare: removeEarlierLayers });
  const { root } = pattern;
  onProgress?.({ done: 75, total: 100 });

  scopeStyles(root);
  stripFactoryData(root, pattern.factoryMarks, pattern.scene.ids);
  freeIds(root, (id) => id === PAGE_CLIP_ID || LAYER_IDS.includes(id));
  keepOldPage(pattern, layerAttributes(phraseText(say('patternLayer'), wording)));
  const layout = layOut(pattern, product, size, wording);
  resizePage(pattern, layout.page);
  addLayers(pattern, layout, wording);

  const warnings = linkedFiles(root).map((address) => warning('linked-file', say('linkedFile', { address })));
  warnings.push(...pattern.warnings);
  if (pattern.factoryMarks.size === 0 && product.remove.trim() && product.remove !== PRODUCT_DEFAULTS.remove) {
    warnings.push(warning('nothing-removed', say('nothingRemoved', { selector: product.remove })));
  }
  const bytes = new TextEncoder().encode(`${XML_DECLARATION}${serialize(root)}\n`);
  onProgress?.({ done: 100, total: 100 });
  return { bytes, warnings };
}

/** A template that is given as the pattern would otherwise end up with the codes of two products. */
function removeEarlierLayers(root: SvgElement): void {
  if (!root.children.some((child) => child.hasAttribute(TEMPLATE_MARK))) return;
  for (const child of root.children) {
    const id = attribute(child, 'id') ?? '';
    if (LAYER_IDS.includes(id) && (id !== 'artwork' || !child.firstElementChild)) child.remove();
  }
}

function linkedFiles(root: SvgElement): string[] {
  const addresses = descendants(root).flatMap((element) => (element.localName !== 'a' && hrefOf(element)) || []);
  return [...new Set(addresses.filter((address) => !/^(#|data:)/i.test(address)))];
}
