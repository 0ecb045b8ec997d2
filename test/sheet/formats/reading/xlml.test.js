import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readWorkbook } from '../../../../dist/node.js';

test('dates in Excel 2003’s XML keep their day on both sides of 1900', async () => {
  const times = ['1850-12-31T00:00', '1899-12-29T06:00', '1899-12-31T10:30', '1900-02-28T00:00', '2025-04-03T00:00'];
  const cells = times.map((time) => `<Cell><Data ss:Type="DateTime">${time}:00.000</Data></Cell>`).join('');
  const space = 'urn:schemas-microsoft-com:office:spreadsheet';
  const xml = `<Workbook xmlns="${space}" xmlns:ss="${space}"><Worksheet ss:Name="S"><Table><Row>${cells}</Row></Table></Worksheet></Workbook>`;
  const { sheets } = await readWorkbook(Buffer.from(xml));
  assert.deepEqual([...sheets[0].rows()], [times.map((time) => new Date(`${time}Z`))]);
});
