import { BobbinError } from '../../common/errors.js';
import type { Point } from '../geometry/box.js';
import { between, distance, type Polyline } from '../geometry/polylines.js';
import { say } from '../phrases.js';
import type { NamedBytes } from '../svg/document/load-bytes.js';
// The parts of Autodesk's DXF Reference that pattern files use: lines, arcs, points and texts, loose or in blocks.

/** In the file's units, with y pointing up. A point is a line of one. */
export type DxfEntity = { layer: string; line: Polyline } | { layer: string; text: string };

export interface DxfBlock {
  name: string;
  entities: DxfEntity[];
}

export interface DxfFile {
  blocks: DxfBlock[];
  /** What is in no block. */
  entities: DxfEntity[];
  /** From the header's `$INSUNITS`. */
  mmPerUnit?: number;
}

/** An entity's type, and its values by group code. */
interface DxfRecord {
  type: string;
  groups: [code: number, value: string][];
}

const Code = {
  Type: 0,
  Text: 1,
  Name: 2,
  Layer: 8,
  Variable: 9,
  X: 10,
  Y: 20,
  Radius: 40,
  Bulge: 42,
  Angle: 50,
  Flags: 70,
};
const INSERTION_UNITS: Record<string, number> = { 1: 25.4, 4: 1, 5: 10, 6: 1000 };
const CLOSED = 1;
const ARC_STEP = Math.PI / 60;
const BINARY = 'AutoCAD Binary DXF';

export function isDxf(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 4096));
  return head.startsWith(BINARY) || /^\s*(999[ \t]*[\r\n]+.*\s+)*0[ \t]*[\r\n]+\s*SECTION\b/.test(head);
}

function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function recordsOf({ name, bytes }: NamedBytes): DxfRecord[] {
  const text = textOf(bytes);
  if (text.startsWith(BINARY)) throw new BobbinError('unsupported-format', say('binaryDxf', { name }));
  const lines = text.trimStart().split(/\r*\n|\r/);
  const records: DxfRecord[] = [];
  let at = 0;
  for (; at + 1 < lines.length && /^\s*-?\d+\s*$/.test(lines[at]!); at += 2) {
    const [code, value] = [Number(lines[at]), lines[at + 1]!.trim()];
    if (code >= Code.X && code < 60 && !Number.isFinite(Number(value))) break;
    if (code !== Code.Type) records.at(-1)?.groups.push([code, value]);
    else if (value.startsWith('EOF')) return records;
    else records.push({ type: value, groups: [] });
  }
  if (records.at(-1)?.type === 'ENDSEC' && !lines.slice(at).join('').trim()) return records;
  throw new BobbinError('corrupt', say('badDxf', { name, line: String(at + 1) }));
}

const valueOf = ({ groups }: DxfRecord, code: number): string => groups.find((group) => group[0] === code)?.[1] ?? '';
const numberOf = (record: DxfRecord, code: number): number => Number(valueOf(record, code));
const pointOf = (record: DxfRecord, index = 0): Point => [
  numberOf(record, Code.X + index),
  numberOf(record, Code.Y + index),
];

function arc([x, y]: Point, radius: number, from: number, sweep: number): Polyline {
  const steps = Math.ceil(Math.abs(sweep) / ARC_STEP) || 1;
  return Array.from({ length: steps + 1 }, (_, step): Point => {
    const angle = from + (sweep * step) / steps;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

/** A vertex's bulge is the tangent of a quarter of the angle through which the way to the next one turns. */
function polylineOf(groups: DxfRecord['groups'], isClosed: boolean): Polyline {
  const vertices: { point: Point; bulge: number }[] = [];
  for (const [code, value] of groups) {
    const last = vertices.at(-1);
    if (code === Code.X) vertices.push({ point: [Number(value), 0], bulge: 0 });
    else if (code === Code.Y && last) last.point[1] = Number(value);
    else if (code === Code.Bulge && last) last.bulge = Number(value);
  }
  if (isClosed && vertices[0]) vertices.push(vertices[0]);
  return vertices.flatMap(({ point, bulge }, index) => {
    const next = vertices[index + 1]?.point;
    if (!next || Math.abs(bulge) < 1e-6) return [point];
    const [x, y] = between(point, next, 0.5);
    const rise = (1 / bulge - bulge) / 4;
    const centre: Point = [x - (next[1] - point[1]) * rise, y + (next[0] - point[0]) * rise];
    const from = Math.atan2(point[1] - centre[1], point[0] - centre[0]);
    return arc(centre, distance(centre, point), from, 4 * Math.atan(bulge)).slice(0, -1);
  });
}

function lineOf(record: DxfRecord, vertices: DxfRecord[]): Polyline | undefined {
  const isClosed = (numberOf(record, Code.Flags) & CLOSED) !== 0;
  const radians = (index: number): number => ((numberOf(record, Code.Angle + index) % 360) * Math.PI) / 180;
  switch (record.type) {
    case 'POINT':
      return [pointOf(record)];
    case 'LINE':
      return [pointOf(record), pointOf(record, 1)];
    case 'LWPOLYLINE':
      return polylineOf(record.groups, isClosed);
    case 'POLYLINE':
      return polylineOf(
        vertices.flatMap(({ groups }) => groups),
        isClosed,
      );
    case 'ARC':
    case 'CIRCLE': {
      const sweep = (radians(1) - radians(0) + 4 * Math.PI) % (2 * Math.PI) || 2 * Math.PI;
      return arc(pointOf(record), numberOf(record, Code.Radius), radians(0), sweep);
    }
    default:
      return undefined;
  }
}

export function readDxf(file: NamedBytes): DxfFile {
  const records = recordsOf(file);
  const dxf: DxfFile = { blocks: [], entities: [] };
  let { entities } = dxf;
  for (let at = 0; at < records.length; at++) {
    const record = records[at]!;
    const layer = valueOf(record, Code.Layer);
    const vertices: DxfRecord[] = [];
    while (records[at + 1]?.type === 'VERTEX') vertices.push(records[++at]!);
    const line = lineOf(record, vertices);
    if (line?.length) entities.push({ layer, line });
    else if (/^M?TEXT$/.test(record.type)) entities.push({ layer, text: valueOf(record, Code.Text) });
    else if (record.type === 'BLOCK') dxf.blocks.push({ name: valueOf(record, Code.Name), entities: (entities = []) });
    else if (record.type === 'ENDBLK') ({ entities } = dxf);
    else if (record.type === 'SECTION') {
      const units = record.groups.findIndex(([code, value]) => code === Code.Variable && value === '$INSUNITS');
      if (units >= 0) dxf.mmPerUnit = INSERTION_UNITS[record.groups[units + 1]?.[1] ?? ''];
    }
  }
  return dxf;
}
