export const DAY_MS = 86_400_000;
/** The serial number of 1970-01-01. */
const UNIX_EPOCH = 25_569;
/** Excel counts a 29 February 1900 that never was, as day 60. */
const MARCH_1900 = 61;
/** The serial numbers of the years 1 and 10000. */
const FIRST_DATE = -693_593;
const END_OF_DATES = 2_958_466;
/** What to add to a serial number of the 1904 date system. */
export const DAYS_1900_TO_1904 = 1462;

/**
 * A spreadsheet's day count as milliseconds since 1970. A bare time of day falls on 1899-12-31, Excel's day 0.
 * Excel has no negative dates; those follow LibreOffice, which writes them.
 */
export function serialToTime(serial: number, dateOffset = 0): number {
  // A bare time of day is the same in both date systems.
  let days = serial >= 0 && serial < 1 ? serial : serial + dateOffset;
  if (days >= 0 && days < MARCH_1900 - 1) days++;
  return Math.round((days - UNIX_EPOCH) * DAY_MS);
}

export function timeToSerial(time: number): number {
  const days = (time + UNIX_EPOCH * DAY_MS) / DAY_MS;
  return days >= 1 && days < MARCH_1900 ? days - 1 : days;
}

/** The number format for a date that has none: it shows all that the date holds. */
export function defaultDateFormat(time: number): string {
  const clock = time % 1000 === 0 ? 'hh:mm:ss' : 'hh:mm:ss.000';
  if (Math.floor(time / DAY_MS) === 1 - UNIX_EPOCH) return clock;
  return time % DAY_MS === 0 ? 'yyyy-mm-dd' : `yyyy-mm-dd ${clock}`;
}

export function isDateSerial(serial: number): boolean {
  return serial >= FIRST_DATE && serial < END_OF_DATES;
}
