export interface Address {
  row: number;
  column: number;
}

/** A rectangle of cells, from its top left one. */
export interface Merge extends Address {
  rowSpan: number;
  columnSpan: number;
}

/** 0 is `A`, 26 is `AA`. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

export function cellName(row: number, column: number): string {
  return columnName(column) + (row + 1);
}

export function parseAddress(name: string): Address | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,4})\$?0*([1-9]\d{0,8})$/.exec(name.toUpperCase()) ?? [];
  if (!letters) return undefined;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { row: Number(digits) - 1, column };
}
