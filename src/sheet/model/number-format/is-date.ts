const NOT_A_TOKEN = /"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|general|standard|e[+-]/gi;

/** Whether a format shows a day or a time of day. A duration, such as `[h]:mm`, is neither. */
export function isDateFormat(code: string): boolean {
  const tokens = code.replace(NOT_A_TOKEN, '').split(';')[0]!;
  if (tokens.includes('[')) return false;
  // Sloppy writers leave units unquoted, as in `0.0 m` and `#,##0 USD`.
  return /[ymdhs]|aaa|^g*e+\P{sc=Latin}*$/iu.test(tokens) && !/[#?0]/.test(tokens.replace(/s[.,]0+/i, ''));
}
