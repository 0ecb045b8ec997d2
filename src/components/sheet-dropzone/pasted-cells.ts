const pasted = new WeakSet<Blob>();
const TAB_SEPARATED = 'text/tab-separated-values';

/** Cells that were copied in a spreadsheet program or from a web page, as a text file. */
export function fileOfPastedCells(data: DataTransfer, stem: string): File | undefined {
  const text = data.getData('text/plain');
  // Excel adds a picture of the cells; a file manager adds a file's name as text.
  const hasFile = [...data.files].some(({ type }) => !type.startsWith('image/'));
  if (hasFile || !/[\t\r\n]/.test(text)) return undefined;
  // Cells in one column have no tab, and their commas separate nothing.
  return pastedFile(text, stem, text.includes('\t') || /<table/i.test(data.getData('text/html')));
}

export function pastedFile(text: string, stem: string, areCells: boolean): File {
  const file = new File([text], `${stem}.${areCells ? 'tsv' : 'csv'}`, { type: areCells ? TAB_SEPARATED : 'text/csv' });
  pasted.add(file);
  return file;
}

export function wasPasted(file: Blob): boolean {
  return pasted.has(file);
}

/** What is known of a pasted file without guessing. */
export function pastedSettings(file: Blob): { encoding?: string; delimiter?: string } {
  return wasPasted(file) ? { encoding: 'utf-8', delimiter: file.type === TAB_SEPARATED ? '\t' : undefined } : {};
}
