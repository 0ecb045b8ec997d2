import { serialToTime } from '../../model/serial-dates.js';

const ISO_DATE = /^(?:(\d{4}-\d\d-\d\d)|(?=T?\d\d:))[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?\d\d)?$/;

/** A cell shows the clock time as written, whatever zone follows it. */
export function isoTime(text: string): number {
  const match = ISO_DATE.exec(text);
  if (!match) return NaN;
  const [hours = 0, minutes = 0, seconds = 0] = match[2]?.split(':').map(Number) ?? [];
  return (
    (match[1] ? Date.parse(match[1]) : serialToTime(0)) + Math.round(((hours * 60 + minutes) * 60 + seconds) * 1000)
  );
}

const ISO_DURATION = /^(-?)P(?=.)(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

/** A duration such as `PT36H30M` in days, or NaN. */
export function isoDuration(text: string): number {
  const [, sign, ...parts] = ISO_DURATION.exec(text) ?? [];
  const [days = NaN, hours = 0, minutes = 0, seconds = 0] = parts.map((part) => Number(part ?? 0));
  return (sign ? -1 : 1) * (days + ((hours * 60 + minutes) * 60 + seconds) / 86_400);
}
