import type { Size } from '../../../codecs/pixels.js';
import { BobbinError } from '../../../common/errors.js';
import { attribute, type SvgElement } from '../document/dom.js';
import { SVG_LIMITS } from '../document/limits.js';
import { say } from '../phrases.js';
import { blankComments, type Declaration, declarationIn, parseDeclarations, statementsIn } from './blocks.js';
import { isSupported, matchesMedia } from './conditions.js';
import { addressIn, splitAt, unquote, wordsIn } from './values.js';

/** A cascade layer. Those inside it are in the order in which they were first named. */
export interface Layer {
  inner: Map<string | symbol, Layer>;
  /** A higher one wins, but for `!important`. */
  rank: number;
}

export interface Rule {
  /** With those of the rules around it worked in. */
  selectors: string[];
  declarations: Declaration[];
  layer: Layer;
  /** The `<style>` that holds it. */
  sheet: SvgElement;
}

const MAX_NESTING = 32;
const MAX_SELECTOR_CHARACTERS = 10_000;

/** All of a document's style sheets, with their conditions decided. */
export class StyleSheets {
  readonly rules: Rule[] = [];
  readonly fontFaces: Declaration[][] = [];
  /** The initial values that `@property` gives. */
  readonly variables: Record<string, string> = {};
  readonly imports: string[] = [];
  /** The at-rules that a browser would apply, and that are not supported. */
  readonly unsupported: string[] = [];
  readonly #window: Size;
  #sheet!: SvgElement;

  constructor(styles: SvgElement[], window: Size) {
    this.#window = window;
    const outermost: Layer = { inner: new Map(), rank: 0 };
    for (const style of styles) {
      const isCss = /^(text\/css)?$/i.test(attribute(style, 'type')?.trim() ?? '');
      if (isCss && matchesMedia(attribute(style, 'media') ?? '', window)) {
        this.#sheet = style;
        this.#read(blankComments(style.textContent), outermost, [], 0);
      }
    }
    let rank = 0;
    const number = (layer: Layer): void => {
      layer.inner.forEach(number);
      layer.rank = ++rank;
    };
    number(outermost);
  }

  #read(text: string, layer: Layer, selectors: string[], depth: number): void {
    if (depth > MAX_NESTING || selectors.some((selector) => selector.length > MAX_SELECTOR_CHARACTERS)) {
      throw new BobbinError('too-large', say('nestingLimit'));
    }
    let rule: Rule | undefined;
    for (const { head, block } of statementsIn(text)) {
      if (head.startsWith('@')) this.#readAtRule(head, block, layer, selectors, depth + 1);
      else if (block !== undefined) this.#read(block, layer, nested(head, selectors), depth + 1);
      else if (selectors.length > 0) {
        if (!rule || rule !== this.rules.at(-1))
          this.rules.push((rule = { selectors, declarations: [], layer, sheet: this.#sheet }));
        rule.declarations.push(...declarationIn(head));
      }
    }
    if (this.rules.length > SVG_LIMITS.elements) {
      throw new BobbinError('too-large', say('ruleLimit', { limit: SVG_LIMITS.elements }));
    }
  }

  #readAtRule(head: string, block: string | undefined, layer: Layer, selectors: string[], depth: number): void {
    const name = /^@[\w-]*/.exec(head)![0].toLowerCase();
    const prelude = head.slice(name.length).trim();
    const enter = (inner = layer): void => this.#read(block ?? '', inner, selectors, depth);
    if (name === '@media' ? matchesMedia(prelude, this.#window) : name === '@supports' && isSupported(prelude)) enter();
    else if (name === '@layer') for (const path of splitAt(prelude, ',')) enter(layerAt(layer, path));
    else if (name === '@font-face') this.fontFaces.push(parseDeclarations(block ?? ''));
    else if (name === '@scope' || name === '@function') this.unsupported.push(name);
    else if (name === '@import') {
      const [first = ''] = wordsIn(prelude);
      this.imports.push(addressIn(first) ?? unquote(first));
    } else if (name === '@property' && prelude.startsWith('--')) {
      const initial = parseDeclarations(block ?? '').find(({ property }) => property === 'initial-value');
      if (initial) this.variables[prelude] = initial.value;
    }
  }
}

/** CSS Nesting, section 3: `&` stands for `:is()` of the outer rule's selectors, and is implied at the start. */
function nested(head: string, outer: string[]): string[] {
  const selectors = splitAt(head, ',');
  const parent = outer.length > 0 ? `:is(${outer.join()})` : ':root';
  if (head.split('&').length * parent.length > 100 * MAX_SELECTOR_CHARACTERS) {
    throw new BobbinError('too-large', say('nestingLimit'));
  }
  return selectors.map((selector) => {
    const joined = selector.replace(/"[^"]*"|'[^']*'|\\.|&/g, (token) => (token === '&' ? parent : token));
    return joined === selector && outer.length > 0 ? `${parent} ${selector}` : joined;
  });
}

function layerAt(outer: Layer, path: string): Layer {
  const steps: (string | symbol)[] = path ? path.split('.', MAX_NESTING) : [Symbol()];
  return steps.reduce((layer, name) => {
    if (!layer.inner.has(name)) layer.inner.set(name, { inner: new Map(), rank: 0 });
    return layer.inner.get(name)!;
  }, outer);
}
