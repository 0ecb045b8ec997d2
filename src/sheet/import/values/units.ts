/** What comes before a number, the number, and what follows it. The point of `Rs.` or `Fr. ` is no decimal mark. */
const PARTS = /^((?:[^\d.,]|(?<=\p{L})\.)*)([.,]?\d(?:.*\d)?)(\D*)$/u;
/** Words and signs that make a number another than it looks: a scale, a side of a ledger, a bound or a fraction. */
const CHANGES_VALUE =
  /(?<!\p{L})(?:[kK]|M|MM|B|T|bn|[mM](?:n|ln|io|ill?|rd|d)|[tT]sd|[cCdD][rR]|[mMbBtT]r?illi\p{L}+|mill\p{L}+|thousands?|hundreds?|tausend|dozen|lakhs?|crores?|debit|credit|minus|ألف|مليون|مليار)(?!\p{L})|[千万萬億亿兆百만억<>≤≥~≈±‰¼-¾⅐-⅞]/u;

/**
 * Takes the currency or unit from around a number (Table Schema, “number”: `bareNumber`), and keeps its sign, wherever
 * that stands. Text whose extras would change the value is given back as it is, and so is no number.
 */
export function withoutUnit(text: string): string {
  const [, before = '', number, after = ''] = PARTS.exec(text) ?? [];
  const around = `${before} ${after}`;
  // A small `m` is metres, but beside a currency it is millions.
  const isMillions = /^\s*m\b/.test(after) && (/\p{Sc}|\b[A-Z]{3}\b/u.test(around) || /^m\b/.test(after));
  if (!number || CHANGES_VALUE.test(around) || isMillions) return text;
  const [opens, closes] = [/\([^)]*$/.test(before), /^[^(]*\)/.test(after)];
  // `12.-` and `12,-` are whole amounts, and `5-pack` has a hyphen. Japanese ledgers mark a loss with a triangle.
  const trails = /(?<![.,-]|\p{L})-\s*(?:\p{Sc}|[A-Z]{3})?$|^\s+\p{L}+\s*-$/u.test(after);
  const signs = (before.match(/[-▲△]/g)?.length ?? 0) + Number(trails) + Number(opens);
  const isHyphen = /\p{L}-$/u.test(before) && !/^(?:[A-Z]{3}|kr|Fr)-$/.test(before);
  if (opens !== closes || signs > 1 || isHyphen) return text;
  return signs > 0 ? `-${number}` : number;
}
