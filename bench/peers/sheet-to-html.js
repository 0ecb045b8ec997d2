import { read, utils } from 'xlsx';

onmessage = async ({ data: file }) => {
  if (!file) return postMessage('ready');
  const { Sheets, SheetNames } = read(await file.arrayBuffer(), { dense: true });
  postMessage(utils.sheet_to_html(Sheets[SheetNames[0]]));
};
