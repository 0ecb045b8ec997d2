// A spreadsheet format is one object, but its parts run in different scripts, and a bundler cannot tell which
// properties of a table's entries a script uses. So each script is built with only its own parts of every format.
import typescript from 'typescript';

/** The script that runs each part. Any other property is a fact. `page` stands for all that is not a worker. */
const HOMES = {
  recognise: 'sheet-reader',
  readStream: 'sheet-reader',
  scan: 'sheet-reader',
  writeSpan: 'sheet-writer',
  read: 'sheetjs',
  write: 'sheetjs',
  template: 'page',
};
const SCRIPTS_WITH_FACTS = ['page', 'sheetjs'];

export const FORMAT_FILE = /[/\\]sheet[/\\]formats[/\\][\w-]+[/\\]format\.[jt]s$/;

/** The code of a folder's `format.ts`, without the properties that `script` has no use for. */
export function withPartsFor(script, code) {
  const { statements } = typescript.createSourceFile('format.ts', code, typescript.ScriptTarget.Latest, true);
  const formats = statements
    .filter(typescript.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ initializer }) => initializer))
    .filter(typescript.isObjectLiteralExpression);
  const isUsed = ({ name }) => (HOMES[name?.text] ? HOMES[name.text] === script : SCRIPTS_WITH_FACTS.includes(script));
  return formats.reduceRight((rest, format) => {
    const kept = format.properties.filter(isUsed).map((property) => property.getText());
    return `${rest.slice(0, format.getStart())}{ ${kept.join(', ')} }${rest.slice(format.end)}`;
  }, code);
}

export function formatParts(script) {
  return { name: 'format-parts', transform: (code, id) => (FORMAT_FILE.test(id) ? withPartsFor(script, code) : null) };
}
