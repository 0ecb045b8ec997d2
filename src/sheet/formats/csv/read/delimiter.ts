/** In a tie, the one that is rarer in ordinary text wins. */
const CANDIDATES = ['\t', ';', '|', ','];
const SAMPLE_RECORDS = 200;
/** What a record counts for when it has the delimiter, but not as often as most. */
const RAGGED_WEIGHT = 0.6;
const DECIMAL_COMMA = /^\s*[-+(]?\D{0,4}\d[\d.' \u00a0\u202f]*,\d+\D{0,4}$|^\s*-?\D{0,4}\d{1,3}(,\d{3})+(\.\d+)?$/;

export interface DelimiterGuess {
  delimiter: string;
  /** Another that fits as well. */
  rival?: string;
  /** No delimiter divides the records: where one occurs, it is part of the text. */
  singleColumn?: boolean;
}

interface Sampled {
  /** The record with its quoted parts emptied. */
  bare: string;
  count: number;
}

/** `isWhole` is false where the sample stops in the middle of the file. */
export function guessDelimiter(sample: string, isWhole: boolean): DelimiterGuess {
  const ranked = CANDIDATES.map((delimiter) => {
    const records = sampleRecords(sample, delimiter, isWhole);
    return { delimiter, records, score: dividesRecords(records) ? score(records, delimiter) : 0 };
  }).sort((one, other) => other.score - one.score);
  const [best, second] = ranked as [(typeof ranked)[0], (typeof ranked)[0]];
  if (best.score <= 0) return { delimiter: ',', singleColumn: true };
  const { delimiter, records } = best;
  if (delimiter === ',' && records[0]!.count === 0) {
    // Where semicolons separate, programs do not quote a comma, and a single column shows no semicolon.
    const divided = records.filter(({ count }) => count > 0);
    if (divided.every(({ bare }) => DECIMAL_COMMA.test(bare))) {
      const couldBePairs = divided.length === records.length - 1 && divided.every(({ bare }) => /^\d+,\d+$/.test(bare));
      return { delimiter, singleColumn: true, rival: couldBePairs && / /.test(records[0]!.bare) ? ',' : undefined };
    }
    // A first line with a blank one below it is a title, and not the name of a single column.
    if (divided.every(({ bare }) => !/,(?! )/.test(bare)) && !/^.*(\r?\n){2}/.test(sample)) {
      return { delimiter, singleColumn: true, rival: ',' };
    }
  }
  return { delimiter, rival: second.score === best.score ? second.delimiter : undefined };
}

/** Whether spaces follow every delimiter, as in `a, b, c`. They then lay the file out, and are no part of a field. */
export function isPadded(sample: string, delimiter: string): boolean {
  const divided = sampleRecords(sample, delimiter, false).filter(({ count }) => count > 0);
  const fields = divided.flatMap(({ bare }) => bare.split(delimiter).slice(1));
  const unquoted = fields.filter((field) => field !== '\0');
  return unquoted.some((field) => field.trim()) && unquoted.every((field) => /^( |$)/.test(field));
}

function sampleRecords(sample: string, delimiter: string, isWhole: boolean): Sampled[] {
  const quoted = new RegExp(`((?:^|[${delimiter.replace(/\W/, '\\$&')}\\r\\n]) *)"[^"]*(?:""[^"]*)*(?:"|$)`, 'g');
  const lines = sample.replace(quoted, '$1\0').split(/[\r\n]+/, SAMPLE_RECORDS + 1);
  if (!isWhole && lines.length > 1) lines.pop();
  return lines.filter((bare) => bare.trim()).map((bare) => ({ bare, count: bare.split(delimiter).length - 1 }));
}

/** Whether the first record has the delimiter, or else most records do, from the first that has it. */
function dividesRecords(records: Sampled[]): boolean {
  const first = records.findIndex(({ count }) => count > 0);
  const divided = records.filter(({ count }) => count > 0).length;
  return first === 0 || (divided > 1 && divided > (records.length - first) / 2);
}

function score(records: Sampled[], delimiter: string): number {
  const tally = new Map<number, number>();
  for (const { count } of records) if (count > 0) tally.set(count, (tally.get(count) ?? 0) + 1);
  const [usual] = [...tally].sort((one, other) => other[1] - one[1])[0]!;
  return records.reduce((sum, { bare, count }) => {
    if (count === 0) return sum;
    // A quoted part that is followed by more text, or that starts after another delimiter, speaks against this one.
    const misquoted = bare.split(delimiter).some((field) => /\0\s*\S|[\t;|,]"/.test(field));
    // Beside another delimiter, a comma in a number or before a space is most likely text.
    const inText = delimiter === ',' && /[\t;|]/.test(bare) && !/\D,(?! )|,[^\d ]/.test(bare);
    return sum + (count === usual ? 1 : RAGGED_WEIGHT) * (misquoted || inText ? 0.5 : 1);
  }, 0);
}
