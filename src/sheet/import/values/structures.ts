// Values that a cell holds as JSON, or as a list.
import { sayOfValue } from '../phrases.js';
import { Violation } from '../problems/violation.js';
import type { Notation, Typed } from '../schema/schema.js';
import type { Caster } from './typing.js';

const GEOJSON_PARTS: Record<string, string> = {
  Feature: 'geometry',
  FeatureCollection: 'features',
  GeometryCollection: 'geometries',
};
const GEOMETRY = /^(Multi)?(Point|LineString|Polygon)$/;
const POINT_EXAMPLES: Record<string, string> = {
  default: '2.35, 48.85',
  array: '[2.35, 48.85]',
  object: '{"lon": 2.35, "lat": 48.85}',
};

const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function textCaster(example: string, read: (text: string) => Typed | false): Caster {
  const fault = new Violation('type', sayOfValue('notLike', { example }));
  const fromText = (text: string): Typed | Violation => read(text) || fault;
  return { fromText, fromValue: ({ text }) => fromText(text().trim()) };
}

/** Longitude and latitude, in any of the three forms: they cannot be taken for each other. */
function pointIn(text: string): number[] | false {
  const json = parseJson(/^[[{]/.test(text) ? text : `[${text}]`);
  const parts: unknown = isObject(json) ? [json.lon, json.lat] : json;
  const point = Array.isArray(parts)
    ? parts.map((part) => (typeof part === 'number' || (typeof part === 'string' && part.trim()) ? Number(part) : NaN))
    : [];
  return point.length === 2 && Math.abs(point[0]!) <= 180 && Math.abs(point[1]!) <= 90 && point;
}

function isGeoJson(json: Record<string, unknown>, format?: string): boolean {
  const type = String(json.type);
  if (format === 'topojson') return type === 'Topology' && isObject(json.objects);
  return GEOMETRY.test(type)
    ? Array.isArray(json.coordinates)
    : Object.hasOwn(GEOJSON_PARTS, type) && GEOJSON_PARTS[type]! in json;
}

export function structureCaster({ type, format }: Notation): Caster {
  if (type === 'geopoint') return textCaster(POINT_EXAMPLES[format ?? 'default']!, pointIn);
  const example =
    type === 'array' ? '[1, 2]' : type === 'object' ? '{"a": 1}' : '{"type": "Point", "coordinates": [2.35, 48.85]}';
  return textCaster(example, (text) => {
    const json = parseJson(text);
    const fits =
      type === 'array' ? Array.isArray(json) : isObject(json) && (type === 'object' || isGeoJson(json, format));
    return fits && (json as object);
  });
}

export function listCaster({ delimiter = ',' }: Notation, item: Caster): Caster {
  const fromText: Caster['fromText'] = (text, reading) => {
    const items = text.split(delimiter).map((each) => item.fromText(each.trim(), { commaDecimal: false, ...reading }));
    return items.find((each) => each instanceof Violation) ?? items;
  };
  return { fromText, fromValue: ({ text }, reading) => fromText(text(), reading) };
}
