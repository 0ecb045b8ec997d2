import { expect } from '@open-wc/testing';
import { readWorkbook, writeWorkbook } from '../../../../dist/index.js';

// Large enough to be streamed from its Blob and scanned by several workers.
const ROW_COUNT = 60_000;
const rowAt = (row) => [
  row,
  `Zoë “${Math.imul(row, 2654435761)}”, 東京`,
  row / 4,
  new Date(Date.UTC(2025, 0, 1 + (row % 700))),
];
const ROWS = [['id', 'name', 'price', 'day'], ...Array.from({ length: ROW_COUNT }, (_, row) => rowAt(row))];

describe('readWorkbook in a browser', () => {
  for (const format of ['xlsx', 'csv']) {
    it(`gives the first rows of a large ${format} file early, and in the end every value`, async () => {
      const counts = [];
      const onRows = ({ sheets }) => counts.push(sheets[0].rowCount);
      const { sheets } = await readWorkbook(await writeWorkbook(ROWS, { format }), { onRows });
      expect(counts.find((count) => count > 0)).to.be.below(ROW_COUNT / 10);
      expect(JSON.stringify([...sheets[0].rows()]) === JSON.stringify(ROWS)).to.equal(true);
    });
  }

  it('reads no further than the first rows until their promise is settled', async () => {
    let shown;
    const reading = readWorkbook(await writeWorkbook(ROWS), {
      onRows: async ({ sheets: [sheet] }) => {
        if (shown !== undefined) return;
        shown = sheet.rowCount;
        await new Promise((resolve) => setTimeout(resolve, 500));
        expect(sheet.rowCount).to.equal(shown);
      },
    });
    expect((await reading).sheets[0].rowCount).to.equal(ROWS.length);
  });

  it('finds a legacy encoding', async () => {
    const bytes = Uint8Array.from('name\nZo\xeb M\xfcller\nFran\xe7ois\n', (character) => character.charCodeAt(0));
    expect((await readWorkbook(bytes)).sheets[0].records()).to.eql([{ name: 'Zoë Müller' }, { name: 'François' }]);
  });
});
