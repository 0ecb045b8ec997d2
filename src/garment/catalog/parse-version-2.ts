import type { CatalogValue } from './catalog-value.js';
import {
  type CatalogColour,
  FOLD_SIDES,
  GRADINGS,
  MM_PER_UNIT,
  type PanelRule,
  type Placement,
  PRINT_FORMATS,
  PRINT_LAYOUTS,
  type PrintOptions,
  type Product,
  type Version2Fields,
} from './catalog.js';

export const VERSION_2_FIELDS = ['grading', 'colours', 'placements', 'base', 'print', 'unit'];

/** A selector, or an object that says more. `sizes` is unknown without a catalogue. */
export function parsePanel(panel: CatalogValue, sizes?: string[]): string | PanelRule {
  if (typeof panel.value !== 'object') return panel.filled();
  panel.refuseMisspelt(['seam', 'cut', 'fold', 'mirror', 'turn']);
  const bySize = (angle: CatalogValue, size: string): number =>
    !sizes || sizes.includes(size) ? angle.number() : angle.fail('notSize', { sizes: sizes.join(', ') });
  return {
    seam: panel.get('seam').filled(),
    cut: panel.get('cut').optional((field) => field.filled()),
    fold: panel.get('fold').optional((field) => field.oneOf(FOLD_SIDES)),
    mirror: panel.get('mirror').optional((field) => field.boolean()),
    turn: panel.get('turn').optional((field) => (typeof field.value === 'object' ? field.map(bySize) : field.number())),
  };
}

export function parseUnit(product: CatalogValue): Product['unit'] {
  return product.get('unit').optional((field) => field.oneOf(Object.keys(MM_PER_UNIT) as Version2Fields['unit'][]));
}

export function parseVersion2(product: CatalogValue, base: string, panels: Product['panels']): Partial<Version2Fields> {
  return {
    grading: product.get('grading').optional((field) => field.oneOf(GRADINGS)) ?? 'keep-shape',
    colours: product.get('colours').optional(parseColours),
    placements: product.get('placements').optional((field) => field.map((each) => parsePlacement(each, panels))),
    base: product.get('base').optional((field) => field.address(base)),
    print: product.get('print').optional(parsePrint),
  };
}

function parseColours(list: CatalogValue): CatalogColour[] {
  const seen = new Set<string>();
  return list.list((colour) => {
    colour.refuseMisspelt(['cmyk', 'spot']);
    const field = colour.get('rgb');
    const hex = /^#([\da-f]{3}){1,2}$/i.test(field.string()) ? field.string().toLowerCase() : field.fail('notRgb');
    const rgb = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex;
    if (seen.has(rgb)) field.fail('repeated', { value: rgb });
    seen.add(rgb);
    const spot = colour.get('spot').optional((each) => each.boolean());
    const cmyk = spot ? colour.get('cmyk').optional(parseCmyk) : parseCmyk(colour.get('cmyk'));
    return { name: colour.get('name').filled(), rgb, cmyk, spot };
  });
}

function parseCmyk(field: CatalogValue): CatalogColour['cmyk'] {
  const inks = field.list((ink) => ink.amount());
  return inks.length === 4 && inks.every((ink) => ink <= 100) ? (inks as CatalogColour['cmyk']) : field.fail('notCmyk');
}

function parsePlacement(placement: CatalogValue, panels: Product['panels']): Placement {
  const panel = placement.get('panel');
  if (panels && !Object.hasOwn(panels, panel.filled()))
    panel.fail('noSuchPanel', { panels: Object.keys(panels).join(', ') });
  return {
    panel: panel.filled(),
    x: placement.get('x').number(),
    y: placement.get('y').number(),
    width: placement.get('width').positive(),
    height: placement.get('height').positive(),
  };
}

function parsePrint(print: CatalogValue): PrintOptions {
  print.refuseMisspelt(['format', 'layout', 'rollWidth', 'dpi', 'mirror', 'cutLine']);
  return {
    format: print.get('format').optional((field) => field.oneOf(PRINT_FORMATS)),
    layout: print.get('layout').optional((field) => field.oneOf(PRINT_LAYOUTS)),
    rollWidth: print.get('rollWidth').optional((field) => field.positive()),
    dpi: print.get('dpi').optional((field) => field.positive()),
    mirror: print.get('mirror').optional((field) => field.boolean()),
    cutLine: print.get('cutLine').optional((field) => field.boolean()),
  };
}
