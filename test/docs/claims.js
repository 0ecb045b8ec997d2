// How an example in the manual states its results, so that they are checked:
//
// - `console.log(sum); // 49` prints that value. The comment is JavaScript, with commas between several values.
// - `# prints TEXT`, in a shell example, is a whole line of its output.
// - A file name in any other comment, or in a sentence with "writes" just after the example, is a file that it makes.
import assert from 'node:assert/strict';

const LOGGED = /^(\s*)console\.log\((.*)\); \/\/ (.*)$/gm;
const PRINTS = /# prints (.*)$/gm;
const COMMENT = /(?:^|\s)(?:\/\/|#) (.*)$/gm;
const STARTS_AS_VALUE = /^(-?\d|['"[{]|(true|false|null)\b)/;
const FILE_NAME = /[\p{L}\d][\p{L}\d./-]*\.(?:svg|png|jpg|pdf|dxf|zip|csv|json|ods|xls[xb]?)\b/gu;

const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.at(-1));
const otherComments = (code) => captures(code.replace(LOGGED, '').replace(PRINTS, ''), COMMENT);

/** The script with an assertion in place of each claim. Each prints its comment, which shows that it was reached. */
export function withAssertions(code) {
  const stray = otherComments(code).filter((comment) => STARTS_AS_VALUE.test(comment));
  assert.deepEqual(stray, [], 'A value is checked only in the form `console.log(sum); // 49`, on one line.');
  const checked = code.replace(
    LOGGED,
    (_, indent, values, claim) =>
      `${indent}{ assertClaim([${values}], [${claim}]); console.log(${JSON.stringify(claim)}); }`,
  );
  return `${checked}\nimport { deepStrictEqual as assertClaim } from 'node:assert';`;
}

export const claimedLines = (code) => [...captures(code, LOGGED), ...captures(code, PRINTS)];

export function claimedFiles({ code, after }) {
  const sentences = after.split(/\.\s/).filter((sentence) => /\bwrites\b/.test(sentence));
  return [...otherComments(code), ...sentences].flatMap((text) => text.match(FILE_NAME) ?? []);
}
