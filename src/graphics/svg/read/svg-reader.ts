// Walks an SVG's elements, and gives what they draw. Only what is named here is ever read, so nothing else can get through.
import { BobbinError } from '../../../common/errors.js';
import { geometryBox, inkBox } from '../../drawing/bounds.js';
import { clipOf } from '../../drawing/clips.js';
import { costOf } from '../../drawing/cost.js';
import type { Clip, DrawingNode, Effects, Group, Omission, OmissionReason, Source } from '../../drawing/drawing.js';
import { isRelative, resolveGroup } from '../../drawing/resolve.js';
import { hasLettering, matrixOf } from '../../drawing/walk.js';
import type { Box, Point } from '../../geometry/box.js';
import { fitBox, IDENTITY, invert, type Matrix, multiply, transformBox, translation } from '../../geometry/matrix.js';
import { boxPath } from '../../geometry/path.js';
import { type RootSizes, toUserUnits } from '../css/length.js';
import { readColour } from '../css/read-colour.js';
import { StyleSheets } from '../css/style-sheets.js';
import { fontSizeOf, type Style } from '../css/style.js';
import { Styles } from '../css/styles.js';
import { attribute, descendants, isForeign, names, SHAPES, type SvgElement } from '../document/dom.js';
import { SVG_LIMITS } from '../document/limits.js';
import { hrefOf, idsIn } from '../document/references.js';
import { say } from '../phrases.js';
import type { Page } from '../scene/page.js';
import { viewBoxOf } from '../scene/shapes.js';
import { type Axis, type Context, type Embedded, isChosen, type Reader } from './context.js';
import { keepApart } from './pasted.js';
import { readEffects } from './read-effects.js';
import { frameFor, readHtmlNodes, readImageNodes, readShapeNodes, readTextNodes } from './read-leaf.js';
import { geometryLength } from './read-shape.js';
import { readPivot, readTransform, referenceBox, usesOwnBox } from './read-transform.js';

const GROUPS = names('g a switch svg');
const TEXTS = names('text flowRoot');
const DRAWN = new Set([...SHAPES, ...GROUPS, ...TEXTS, 'use', 'image', 'foreignObject']);
const CLIPPING = new Set([...SHAPES, 'text', 'use']);
/** Deeper than groups and a chain of clones can make it together. */
const MAX_DEPTH = 2 * SVG_LIMITS.depth;
const MAX_SHARED_CLIP_NUMBERS = 2000;

export interface ReaderOptions {
  /** Also reads what `display` and `visibility` hide. */
  withHidden?: boolean;
  /** Elements that came from another file. Their rules and references are kept apart from those of the rest. */
  pasted?: ReadonlySet<SvgElement>;
  /** Is given the element that each node's `source` stands for. */
  sources?: Map<Source, SvgElement>;
}

export class SvgReader implements Reader {
  readonly styles: Styles;
  readonly sheets: StyleSheets;
  readonly #ids = new Map<string, SvgElement>();
  readonly #pastedIds = new Map<string, SvgElement>();
  readonly #sizes: RootSizes;
  /** What has been read of each definition or original, by the style and viewport that it was read in. */
  readonly #known = new Map<SvgElement, Map<unknown, Map<string, { value: unknown; omissions: Omission[] }>>>();
  readonly #clips = new Map<string, Clip>();
  readonly #open = new Set<SvgElement>();
  #omissions: Omission[] = [];
  #placeDependencies = 0;
  #count = 0;

  constructor(
    readonly root: SvgElement,
    readonly page: Page,
    readonly embedded: ReadonlyMap<SvgElement, Embedded>,
    readonly options: ReaderOptions,
  ) {
    const elements = descendants(root);
    const { pasted } = options;
    for (const element of elements) {
      const [id, ids] = [attribute(element, 'id'), pasted?.has(element) ? this.#pastedIds : this.#ids];
      if (id && !ids.has(id)) ids.set(id, element);
    }
    const window = { width: page.page.width * page.pixelsPerUnit[0], height: page.page.height * page.pixelsPerUnit[1] };
    this.#sizes = { fontSize: 16, ...window };
    this.sheets = new StyleSheets(
      elements.filter(({ localName }) => localName === 'style'),
      window,
    );
    const scope = pasted?.size
      ? keepApart(pasted, this.sheets.rules, (id) => this.#ids.has(id) && this.#pastedIds.has(id))
      : undefined;
    this.styles = new Styles(elements, this.sheets, this.#sizes, scope);
    this.#sizes.fontSize = fontSizeOf(this.styles.standing(root));
  }

  /** All that the file draws, in the root's user units. */
  read(): DrawingNode[] {
    const { root, page } = this;
    const [across, down] = page.pixelsPerUnit;
    const context: Context = {
      element: root,
      style: this.styles.standing(root),
      viewport: page.viewport,
      toScreen: [across, 0, 0, down, 0, 0],
    };
    const children = this.#children(root, context);
    const ground = readColour(context.style['background-color'] ?? 'transparent');
    // Editors give a page a white background to stand for the paper.
    if (ground?.alpha && ground.colour.rgb.some((channel) => channel < 255)) {
      children.unshift({
        kind: 'shape',
        path: boxPath(page.page),
        fill: { paint: ground.colour, opacity: ground.alpha, rule: 'nonzero' },
      });
    }
    const effects = readEffects(context, this, { kind: 'group', children });
    const whole = effects ? this.#finish({ kind: 'group', ...effects, children }) : undefined;
    return [...(effects ? (whole ? [whole] : []) : children), ...this.#omissions];
  }

  target(address: string | undefined, from: SvgElement): SvgElement | undefined {
    const [id = ''] = idsIn(address ?? '', 'href');
    const [own, other] = this.options.pasted?.has(from) ? [this.#pastedIds, this.#ids] : [this.#ids, this.#pastedIds];
    return own.get(id) ?? other.get(id);
  }

  length(text: string | undefined, { style, viewport: { width, height } }: Context, axis: Axis): number | undefined {
    if (!text) return undefined;
    const plain = Number(text);
    if (Number.isFinite(plain)) return plain;
    const whole = axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2;
    return toUserUnits(text, whole, fontSizeOf(style), this.#sizes);
  }

  content(definition: SvgElement, context: Context, inClip = false): DrawingNode[] {
    return this.#children(definition, { ...context, style: this.styles.standing(definition), inClip });
  }

  standalone(element: SvgElement, context: Context): DrawingNode[] {
    const style = this.styles.standing(element.parentElement ?? element);
    return this.once(element, context, () => this.#readList([element], { ...context, style })) ?? [];
  }

  once<Value>(
    definition: SvgElement,
    { viewport, inClip }: Context,
    read: () => Value,
    variant?: Style,
  ): Value | undefined {
    if (this.#open.has(definition)) return undefined;
    if (this.#open.size >= SVG_LIMITS.referenceChain) refuseChain();
    const variants = this.#known.get(definition) ?? this.#known.set(definition, new Map()).get(definition)!;
    const known = variants.get(variant) ?? variants.set(variant, new Map()).get(variant)!;
    const key = `${viewport.width} ${viewport.height} ${!!inClip}`;
    let entry = known.get(key);
    if (entry) this.#omissions.push(...entry.omissions);
    else {
      const [dependencies, omitted] = [this.#placeDependencies, this.#omissions.length];
      this.#open.add(definition);
      entry = { value: read(), omissions: this.#omissions.slice(omitted) };
      this.#open.delete(definition);
      if (dependencies === this.#placeDependencies) known.set(key, entry);
    }
    return entry.value as Value;
  }

  shared(clip: Clip): Clip {
    const [only, ...others] = clip.children;
    if (only?.kind !== 'shape' || others.length > 0 || clip.clip || only.path.points.length > MAX_SHARED_CLIP_NUMBERS)
      return clip;
    const key = [
      only.path.verbs,
      only.path.points,
      only.fill?.rule,
      only.transform,
      clip.transform,
      !!clip.relative,
    ].join(' ');
    return this.#clips.get(key) ?? this.#clips.set(key, clip).get(key)!;
  }

  dependsOnPlace(): void {
    this.#placeDependencies++;
  }

  omit(reason: OmissionReason, name: string): void {
    this.#omissions.push({ kind: 'omission', reason, name });
  }

  #children(parent: SvgElement, context: Context): DrawingNode[] {
    const elements: SvgElement[] = [];
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if ((context.inClip ? CLIPPING : DRAWN).has(child.localName) && !isForeign(child) && isChosen(child))
        elements.push(child);
    }
    if (parent.localName !== 'switch') return this.#readList(elements, context);
    // An editor that puts HTML first follows it with plain text for readers such as this one.
    const chosen = elements.find(({ localName }) => localName !== 'foreignObject') ?? elements[0];
    return this.#readList(chosen ? [chosen] : [], context);
  }

  #readList(elements: SvgElement[], outer: Context, user?: Context): DrawingNode[] {
    return elements.flatMap((element) => this.#element(element, outer, user) ?? []);
  }

  /** `user` is the `<use>` that draws the element, which gives an `<svg>` or a `<symbol>` its size. */
  #element(element: SvgElement, outer: Context, user?: Context): DrawingNode | undefined {
    if (++this.#count > SVG_LIMITS.drawn)
      throw new BobbinError('too-large', say('copyLimit', { limit: SVG_LIMITS.drawn }));
    let style = this.styles.of(element, outer.style);
    if (this.options.withHidden) style = style.visibility ? { ...style, visibility: undefined } : style;
    else if (style.display === 'none' && element.localName !== 'symbol') return undefined;
    const context = { ...outer, element, style };
    const waitsForBox = usesOwnBox(context);
    let transform = waitsForBox ? undefined : readTransform(context, this);
    if (element.localName === 'use' && !waitsForBox) transform = this.#shifted(transform, context);
    if (transform) context.toScreen = multiply(outer.toScreen, transform);

    const outerOmissions = this.#omissions;
    const omissions = (this.#omissions = [] as Omission[]);
    const children = this.#content(context, user);
    const content: Group = { kind: 'group', children };
    const effects = children.length > 0 || style.filter ? readEffects(context, this, content) : undefined;
    let pivot: Point | undefined;
    if (waitsForBox && hasLettering(children)) ({ transform, pivot } = readPivot(context, this));
    else if (waitsForBox)
      transform = readTransform(context, this, referenceBox(style['transform-box']!, content, context));
    if (element.localName === 'use' && waitsForBox) transform = this.#shifted(transform, context);
    this.#omissions = outerOmissions;
    if (transform && !invert(transform).every(Number.isFinite)) return undefined;

    const source = this.#sourceOf(element);
    const [only] = children;
    const isLeaf =
      children.length === 1 && only!.kind !== 'group' && !GROUPS.has(element.localName) && element.localName !== 'use';
    const leaf = isLeaf && !pivot ? withOpacity(only!, effects) : undefined;
    const node = leaf
      ? { ...leaf, source, transform: transform ? matrixOf(leaf, transform) : leaf.transform }
      : this.#finish({ kind: 'group', source, transform, pivot, ...effects, children });
    if (omissions.length === 0) return node;
    const box = node && (inkBox(node) ?? geometryBox(node));
    return {
      kind: 'group',
      children: [...(node ? [node] : []), ...omissions.map((omission) => ({ ...omission, box }))],
    };
  }

  #shifted(transform: Matrix | undefined, use: Context): Matrix | undefined {
    const { x, y } = frameFor(use, this);
    return x || y ? multiply(transform ?? IDENTITY, translation(x, y)) : transform;
  }

  #sourceOf(element: SvgElement): Source {
    const [id, label] = [
      attribute(element, 'id'),
      attribute(element, 'inkscape:label') ?? attribute(element, 'data-name'),
    ];
    const source = { element: element.localName, ...(id && { id }), ...(label && { label }) };
    this.options.sources?.set(source, element);
    return source;
  }

  #finish(group: Group): Group | undefined {
    const { children, filters, mask } = group;
    const isEmpty = (region?: Box): boolean => !!region && !(region.width > 0 && region.height > 0);
    if (isEmpty(mask?.region) || filters?.some(({ steps, region }) => steps.length === 0 || isEmpty(region)))
      return undefined;
    if (children.length === 0 && !filters) return undefined;
    return isRelative(group) && !hasLettering(children) ? resolveGroup(group) : group;
  }

  #content(context: Context, user?: Context): DrawingNode[] {
    const { element } = context;
    const name = element.localName;
    if (SHAPES.has(name)) return readShapeNodes(context, this);
    if (TEXTS.has(name)) return readTextNodes(context, this);
    if (name === 'image') return readImageNodes(context, this);
    if (name === 'foreignObject') return readHtmlNodes(context, this);
    if (name === 'use') return this.#clone(context);
    return name === 'svg' || name === 'symbol' ? this.#viewport(context, user) : this.#children(element, context);
  }

  #clone(use: Context): DrawingNode[] {
    const address = hrefOf(use.element);
    if (address && !address.startsWith('#')) this.omit('linked-file', address);
    const target = this.target(address, use.element);
    const name = target?.localName ?? '';
    if (
      !target ||
      !isChosen(target) ||
      !(use.inClip ? CLIPPING.has(name) && name !== 'use' : DRAWN.has(name) || name === 'symbol')
    )
      return [];
    if (this.#open.has(target)) refuseChain();
    const style = this.styles.inheritedPart(use.style);
    const read = (): DrawingNode[] => this.#readList([target], { ...use, style, host: use }, use);
    // A viewport takes its size from each clone, and shares only what is inside it.
    if (name !== 'svg' && name !== 'symbol') return this.once(target, use, read, style) ?? [];
    return read();
  }

  #viewport(context: Context, user?: Context): DrawingNode[] {
    const { element, style, viewport: outer } = context;
    const side = (name: 'width' | 'height'): number =>
      (user && geometryLength(name, user, this)) ??
      this.length(attribute(element, name), context, name === 'width' ? 'x' : 'y') ??
      outer[name];
    const frame = { ...frameFor(context, this), width: side('width'), height: side('height') };
    if (!(frame.width > 0 && frame.height > 0)) return [];
    const viewport = viewBoxOf(element) ?? { ...frame, x: 0, y: 0 };
    const transform = fitBox(viewport, frame, attribute(element, 'preserveAspectRatio'));
    const inner = { ...context, viewport, toScreen: multiply(context.toScreen, transform) };
    const children = this.once(element, inner, () => this.#children(element, inner), style) ?? [];
    const clip = /^(visible|auto)$/.test(style.overflow ?? '')
      ? undefined
      : this.shared(clipOf(boxPath(transformBox(invert(transform), frame))));
    return children.length > 0 ? [{ kind: 'group', transform, clip, children }] : [];
  }
}

/** The leaf with its effects worked in, where it needs no group for them: a lone fill or stroke can take an opacity. */
function withOpacity(leaf: DrawingNode, effects: Effects | undefined): DrawingNode | undefined {
  if (!effects) return leaf;
  const { opacity, ...others } = effects;
  if (leaf.kind !== 'shape' || opacity === undefined || Object.keys(others).length > 0 || (leaf.fill && leaf.stroke))
    return undefined;
  const { fill, stroke } = leaf;
  return {
    ...leaf,
    fill: fill && { ...fill, opacity: fill.opacity * opacity },
    stroke: stroke && { ...stroke, opacity: stroke.opacity * opacity },
  };
}

function refuseChain(): never {
  throw new BobbinError('too-large', say('chainLimit', { limit: SVG_LIMITS.referenceChain }));
}

export function checkCost(nodes: readonly DrawingNode[]): void {
  const { count, depth } = costOf(nodes);
  if (depth > MAX_DEPTH) refuseChain();
  if (count > SVG_LIMITS.drawn) throw new BobbinError('too-large', say('copyLimit', { limit: SVG_LIMITS.drawn }));
}
