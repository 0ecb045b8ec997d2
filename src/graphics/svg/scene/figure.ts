import { type Box, boxAround, cornersOf, grow } from '../../geometry/box.js';
import { attribute, SHAPES, type SvgElement } from '../document/dom.js';
import { toUserUnits } from '../css/length.js';
import { multiply, parseTransform, scaleOf, transformBox, transformPoint } from '../../geometry/matrix.js';
import { toPolylines, type Polyline } from '../../geometry/polylines.js';
import { hrefTarget } from '../document/references.js';
import type { Scene, Setting } from './scene.js';
import { boxOutline, frameOf, shapeData, simpleBox } from './shapes.js';
import { fontSizeOf, type Style } from '../css/style.js';
import { type MeasureText, type TextRun, textRuns } from './text-runs.js';

export type Paint = 'fill' | 'stroke';

/** What a style fills or strokes with, unless that is nothing or cannot be seen. */
export function paintOf(style: Style, paint: Paint): string | undefined {
  const value = style[paint] ?? (paint === 'fill' ? '#000' : 'none');
  const isClear = (opacity?: string): boolean => Number.parseFloat(opacity ?? '1') === 0;
  if (/^(none|transparent)$/i.test(value) || isClear(style[`${paint}-opacity`]) || isClear(style.opacity)) return;
  if (/^(hidden|collapse)$/.test(style.visibility ?? '')) return;
  return /^currentcolor$/i.test(value) ? (style.color ?? '#000') : value;
}

/** One shape, text or picture where it is drawn. Its geometry is in the scene's coordinates, and worked out on need. */
export class Figure {
  #lines?: Polyline[];
  #runs?: TextRun[];
  #box?: Box | null;
  #inkBox?: Box;

  constructor(
    readonly element: SvgElement,
    readonly setting: Setting,
    readonly scene: Scene,
  ) {}

  /** The element that puts this figure on the page: itself, or a `<use>`. */
  get owner(): SvgElement {
    return this.setting.use ?? this.element;
  }

  get style(): Style {
    return this.setting.style;
  }

  get isShape(): boolean {
    return SHAPES.has(this.element.localName);
  }

  get isText(): boolean {
    return this.element.localName === 'text';
  }

  get scale(): number {
    return scaleOf(this.setting.matrix);
  }

  get strokeWidth(): number {
    if (!paintOf(this.style, 'stroke')) return 0;
    return (toUserUnits(this.style['stroke-width'], this.setting.viewport.width) ?? 1) * this.scale;
  }

  get markers(): string[] {
    const markers = [this.style['marker-start'], this.style['marker-mid'], this.style['marker-end']];
    return markers.filter((marker): marker is string => marker !== undefined && marker !== 'none');
  }

  get runs(): TextRun[] {
    const { element, setting, scene } = this;
    return (this.#runs ??= this.isText ? textRuns(element, setting.style, { ...scene, ...setting }) : []);
  }

  /** A shape's outline, a picture's frame, or the frames of a text's runs. */
  get lines(): Polyline[] {
    if (this.#lines) return this.#lines;
    if (this.isText) return (this.#lines = this.runs.flatMap((run) => this.linesOfRun(run)));
    const { element, setting } = this;
    const framed = (element.localName === 'flowRoot' && element.querySelectorAll('flowRegion rect')[0]) || element;
    const data = this.isShape ? shapeData(element, setting.viewport) : boxOutline(frameOf(framed, setting.viewport));
    return (this.#lines = toPolylines(data, setting.matrix, this.scene.tolerance));
  }

  /** The box around the geometry alone. Nothing for a figure that has none. */
  get box(): Box | undefined {
    if (this.#box === undefined) {
      const simple = simpleBox(this.element, this.setting.viewport);
      this.#box = simple ? transformBox(this.setting.matrix, simple) : (boxAround(this.lines.flat()) ?? null);
    }
    return this.#box ?? undefined;
  }

  /** How far ink may reach beyond the geometry: pointed corners, markers, and letters beside their path. */
  get margin(): number {
    const onPath = this.runs.reduce((most, run) => Math.max(most, run.onPath ? fontSizeOf(run.style) : 0), 0);
    const markerRoom = this.markers.length > 0 ? 20 * Math.max(this.strokeWidth, this.scale) : 0;
    const isPointed = (this.style['stroke-linejoin'] ?? 'miter') === 'miter' && this.element.localName !== 'circle';
    return this.strokeWidth * (isPointed ? 2 : 0.75) + markerRoom + onPath * this.scale * 1.5;
  }

  get inkBox(): Box | undefined {
    return (this.#inkBox ??= this.box && grow(this.box, this.margin));
  }

  measuredWith(measure: MeasureText): Figure {
    return new Figure(this.element, this.setting, { ...this.scene, measure });
  }

  /** A run's frame, or the path that it follows. */
  linesOfRun({ box, onPath }: TextRun): Polyline[] {
    const { matrix, viewport } = this.setting;
    if (!onPath) return [[...cornersOf(box), [box.x, box.y]].map(([x = 0, y = 0]) => transformPoint(matrix, [x, y]))];
    const path = hrefTarget(onPath, this.scene.ids);
    const data = path ? shapeData(path, viewport) : (attribute(onPath, 'path') ?? '');
    return toPolylines(
      data,
      multiply(matrix, parseTransform(path && attribute(path, 'transform'))),
      this.scene.tolerance,
    );
  }
}
