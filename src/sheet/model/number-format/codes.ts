/** The formats that a file names by number alone, in American English (ECMA-376 Part 1, 18.8.30). */
const BUILT_IN: Record<number, string> = {
  1: '0',
  2: '0.00',
  3: '#,##0',
  4: '#,##0.00',
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: '0%',
  10: '0.00%',
  11: '0.00E+00',
  12: '# ?/?',
  13: '# ??/??',
  14: 'm/d/yy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yy h:mm',
  37: '#,##0 ;(#,##0)',
  38: '#,##0 ;[Red](#,##0)',
  39: '#,##0.00;(#,##0.00)',
  40: '#,##0.00;[Red](#,##0.00)',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss.0',
  48: '##0.0E+0',
  49: '@',
};

/** `[first, last, like]`: accounting, East Asian and Thai formats, shown as their nearest plain one. */
const ALIKE = [
  [27, 31, 14],
  [32, 35, 21],
  [36, 36, 14],
  [41, 42, 37],
  [43, 44, 39],
  [50, 58, 14],
  [71, 74, 14],
  [75, 76, 21],
  [77, 77, 22],
  [81, 81, 14],
] as const;

export function builtInFormat(id: number): string {
  return BUILT_IN[ALIKE.find(([first, last]) => id >= first && id <= last)?.[2] ?? id] ?? 'General';
}
