// With `remember`, the matches and value choices made for one file are kept for the next with the same headings.
// Where the browser refuses to store, as in a sandboxed frame, the importer only asks again.
import type { Fix, Step } from '../../../sheet/import/fixes.js';
import type { Schema } from '../../../sheet/import/schema/schema.js';
import type { Header } from '../../../sheet/model/header.js';

const MAX_CHOICES = 500;

function keyOf({ fields }: Schema, { columns }: Header): string {
  return `bobbin:choices:${JSON.stringify([fields.map(({ name }) => name), columns.map(({ column, title }) => [column, title])])}`;
}

/** One value for all rows, and a correction of one row, are facts about that file alone. */
function lasting(fix: Fix): Fix[] {
  if (fix.type === 'edit')
    return fix.from ? [{ type: 'replace', field: fix.field, column: fix.column, from: fix.from, text: fix.text }] : [];
  return fix.type === 'replace' || (fix.type === 'match' && fix.constant === undefined) ? [fix] : [];
}

export function rememberChoices(schema: Schema, header: Header, fixes: readonly Fix[]): void {
  const choices = fixes.flatMap(lasting).slice(0, MAX_CHOICES);
  try {
    if (choices.length > 0) localStorage.setItem(keyOf(schema, header), JSON.stringify(choices));
    else localStorage.removeItem(keyOf(schema, header));
  } catch {
    // See above.
  }
}

export function recallChoices(schema: Schema, header: Header): Step {
  try {
    return (JSON.parse(localStorage.getItem(keyOf(schema, header)) ?? '[]') as Fix[]).flatMap(lasting);
  } catch {
    return [];
  }
}
