import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { mergeRoster } from '../../../dist/node.js';
import { assertNear, designOf, FONT, GREEN, picture, printed, RED, SEAMS, unzip } from './support.js';

const STYLE = `${FONT} font-size="60" fill="#f00"`;
const LONG = 'Sample-Longername Example';
const { x: LEFT, width: WIDTH } = SEAMS.M.back;
const [MIDDLE, RIGHT] = [LEFT + WIDTH / 2, LEFT + WIDTH];

/** Where each name is printed. */
async function inks(artwork, ...names) {
  const files = await printed(
    await designOf(artwork),
    names.map((Name) => ({ Name, Number: 7 })),
  );
  for (const file of files) assert.doesNotMatch(file, /[{}]{2}/);
  return files.map((file) => picture(file).inkOf(RED));
}

const centred = (content) => `<text x="${MIDDLE}" y="150" text-anchor="middle" ${STYLE}>${content}</text>`;
const [expected] = await inks(centred('Sample'), '');

describe('a placeholder prints as the same name typed in its place', () => {
  // `{{Name}}` is 206.8 wide in this font, so centred it starts at 426.6.
  const saved = {
    'in any letter case': centred('{{nAME}}'),
    'with spaces and line ends': centred('\n  {{ Name }}\n'),
    'split over nested spans': centred(
      '<tspan>{</tspan><tspan>{N<tspan fill="red">a</tspan></tspan>me}<tspan>}</tspan>',
    ),
    'kerned by hand': centred('<tspan dx="0 -2 3 1 0 -4">{{Name}}</tspan>'),
    'as Inkscape writes a line': `<text xml:space="preserve" x="1" y="1" ${STYLE}><tspan x="${MIDDLE}" y="150" style="text-align:center;text-anchor:middle">{{Name}}</tspan></text>`,
    'as Illustrator does, with classes, a PostScript name and no anchor': `<style>.a{font-family:BarlowCondensed-Bold;font-size:60px;fill:red}.b{letter-spacing:0em}</style>
      <text class="a" transform="translate(426.6 150)"><tspan x="0" y="0">{{</tspan><tspan class="b" x="41.3" y="0">Na</tspan><tspan x="98.9" y="0">me}}</tspan></text>`,
    'with a place for each letter': `<text y="150" ${STYLE}><tspan x="426.6 447.2 467.9 498.7 525.5 566 592.1 612.8">{{Name}}</tspan></text>`,
    'as several texts': `<g ${STYLE}><text transform="translate(426.6 150)">{{N</text><text x="498.7" y="150">am</text><text transform="translate(566 150)">e}}</text></g>`,
    'through a clone': `<defs><text id="name" text-anchor="middle">{{Name}}</text></defs><use href="#name" x="${MIDDLE}" y="150" ${STYLE}/>`,
    'as a clip path': `<clipPath id="letters">${centred('{{Name}}')}</clipPath><rect x="400" y="50" width="260" height="200" fill="red" clip-path="url(#letters)"/>`,
    'in a scaled group': `<g transform="scale(20)"><text x="26.5" y="7.5" text-anchor="middle" ${FONT} font-size="3" fill="red">{{Name}}</text></g>`,
  };
  for (const [how, artwork] of Object.entries(saved)) {
    test(how, async () => {
      const [short, long] = await inks(artwork, 'Sample', LONG);
      assertNear(short, expected, 4);
      assertNear(long, { middle: MIDDLE, width: WIDTH * 0.8 }, 10);
    });
  }
});

test('a name stands on its anchor, at the size that it was given', () => {
  assertNear(expected, { middle: MIDDLE, top: 150 - 60 * 0.7 });
});

test('a name that starts or ends somewhere keeps that end, and shrinks before it meets the seam', async () => {
  const [start, longStart] = await inks(`<text x="400" y="150" ${STYLE}>{{Name}}</text>`, 'Demo', LONG);
  const [end, longEnd] = await inks(`<text x="660" y="150" text-anchor="end" ${STYLE}>{{Name}}</text>`, 'Demo', LONG);
  for (const ink of [start, longStart]) assertNear(ink, { left: 402 }, 3);
  for (const ink of [end, longEnd]) assertNear(ink, { right: 658 }, 3);
  assertNear(longStart, { right: RIGHT - 28 }, 8);
  assertNear(longEnd, { left: LEFT + 28 }, 8);
});

test('a stated anchor is kept, also where the placeholder happens to lie in the middle', async () => {
  const [start] = await inks(`<text x="426.6" y="150" text-anchor="start" ${STYLE}>{{Name}}</text>`, 'Li');
  const [end] = await inks(`<text x="633.4" y="150" text-anchor="end" ${STYLE}>{{Name}}</text>`, 'Li');
  assertNear(start, { left: 429 }, 3);
  assertNear(end, { right: 631 }, 3);
});

test('records may each spell a column in their own way, and the list names the player', async () => {
  const records = [
    { Surname: 'Sample', Number: 7, Size: 'M', Phone: '1' },
    { surname: 'Example', NUMBER: 8, size: 'L', Phone: '2' },
  ];
  const design = await designOf(centred('{{number}}'));
  const files = await unzip(await mergeRoster(design, records));
  assert.deepEqual(files['players.csv'].trim().split('\r\n'), [
    'File,Surname,Number,Size,Row',
    '01-Sample-7-M.svg,Sample,7,M,2',
    '02-Example-8-L.svg,Example,8,L,3',
  ]);
  assert.match(files['02-Example-8-L.svg'], />8<\/text>/);
  await assert.rejects(mergeRoster(design, [{ Number: 7, NUMBER: 8 }]), { message: /Number, NUMBER all fit/ });
});

test('textLength limits a name, and does not stretch a short one', async () => {
  const [short, long] = await inks(centred('{{Name}}').replace('<text', '<text textLength="170"'), 'Sample', LONG);
  assertNear(short, expected);
  assertNear(long, { width: 168, middle: MIDDLE }, 5);
});

test('a number whose placeholder reaches over the next panel is printed once, at full size', async () => {
  const artwork = `<text x="${MIDDLE}" y="350" text-anchor="middle" ${FONT} font-size="200" fill="red">{{Number}}</text>`;
  const [file] = await printed(await designOf(artwork), [{ Number: 11 }]);
  assertNear(picture(file).inkOf(RED), { middle: MIDDLE, height: 140 }, 6);
  assert.equal(file.match(/>11</g).length, 1);
});

test('each line of a text is fitted by itself, and keeps its own paint', async () => {
  const artwork = centred(
    `<tspan x="${MIDDLE}">{{Name}}</tspan><tspan x="${MIDDLE}" dy="2em" fill="#0f0">No {{Number}}</tspan>`,
  );
  const { inkOf } = picture((await printed(await designOf(artwork), [{ Name: LONG, Number: 1 }]))[0]);
  assert.ok(inkOf(RED).height < 30);
  assertNear(inkOf(GREEN), { middle: MIDDLE, bottom: 270, height: 42 });
});

test('a name follows its path, and shrinks to that path’s length', async () => {
  const arch = '<defs><path id="arch" d="M420 200Q530 100 640 200"/></defs>';
  const along = (attributes, text = '{{Name}}') =>
    `${arch}<text ${STYLE}><textPath href="#arch" ${attributes}>${text}</textPath></text>`;
  const centring = 'startOffset="50%" text-anchor="middle"';
  const [typed] = await inks(along(centring, 'Demo'), '');
  assertNear(typed, { middle: MIDDLE, top: 118 }, 5);
  for (const attributes of [centring, 'startOffset="21"']) {
    const [short, long] = await inks(along(attributes), 'Demo', LONG);
    assertNear(short, typed);
    assertNear(long, { left: 415, right: 645, bottom: 196 }, 9);
  }
});

test('a turned name is fitted along its own direction', async () => {
  const artwork = `<text transform="translate(${MIDDLE} 230) rotate(90)" text-anchor="middle" ${STYLE}>{{Name}}</text>`;
  assertNear((await inks(artwork, LONG))[0], { top: 70, bottom: 390 }, 8);
});

test('text-transform is carried out, and spaced letters form no ligature', async () => {
  const [upper] = await inks(centred('{{Name}}').replace('<text', '<text style="text-transform:uppercase"'), 'Demo');
  assertNear(upper, (await inks(centred('DEMO'), ''))[0], 0);
  const spaced = (gap) => inks(centred('{{Name}}').replace('<text', `<text letter-spacing="${gap}"`), 'Affix');
  assertNear({ more: (await spaced(20))[0].width - (await spaced(10))[0].width }, { more: 40 });
});

test('an empty value prints nothing, and leaves the rest centred', async () => {
  const [none] = await inks(centred('{{Name}}'), null);
  assert.equal(none, undefined);
  assertNear((await inks(centred('Sample {{Name}}'), null))[0], expected);
});

test('a placeholder that cannot be put together is a problem, and an outlined one a warning', async () => {
  await assert.rejects(mergeRoster(await designOf(centred('{{Name}')), [{ Name: 'Sample' }]), /“back” is incomplete/);
  const codes = [];
  await mergeRoster(await designOf('<circle cx="500" cy="200" r="30"/>'), [{ Name: 'Sample', Size: 'M' }], {
    onWarning: ({ code }) => codes.push(code),
  });
  assert.deepEqual(codes, ['no-placeholders']);
});
