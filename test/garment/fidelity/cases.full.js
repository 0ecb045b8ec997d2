import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { chromium, compare, fontFace, googleFont, onPanel, OSWALD, squareCatalog } from './support.js';

const BARLOW = googleFont('Barlow Condensed', '700Bold');
const [NOTO, NOTO_BOLD] = ['400Regular', '700Bold'].map((face) => googleFont('Noto Sans', face));
const [DEVANAGARI, ARABIC, HEBREW] = ['Devanagari', 'Arabic', 'Hebrew'].map((script) =>
  googleFont(`Noto Sans ${script}`),
);
const YELLOWTAIL = googleFont('Yellowtail');

const caseFile = (name) => onPanel(readFileSync(new URL(`cases/${name}.svg`, import.meta.url), 'utf8'));
const typed = (artwork, { Name = 'NAME', Number = '00' } = {}) =>
  artwork.replaceAll('{{Name}}', Name).replaceAll('{{Number}}', Number);

/** `redraw` gives what Chromium must draw in its place, where the artwork needs Inkscape or a value needs more room. */
async function assertAsChromium(draw, name, catalog, artwork, record = {}, redraw = (same) => same) {
  const [reference, previewed] = [typed(redraw(artwork), record), typed(redraw(artwork))];
  const { matches, stray, findings, file } = await compare(name, draw, catalog, artwork, {
    record,
    reference,
    previewed,
  });
  assert.ok(matches, `${name} with ${JSON.stringify(record)}: ${JSON.stringify(stray)}`);
  assert.doesNotMatch(file, /<text(?![^>]*fill="none")/, 'all lettering is outlines');
  return findings;
}

const CASES = {
  'two-fonts': [[YELLOWTAIL, BARLOW], { Name: 'Griffin', Number: '7' }],
  devanagari: [[DEVANAGARI], { Name: 'विकास जोशी' }],
  fallback: [[BARLOW, NOTO_BOLD], { Name: 'ИВАНОВ' }],
  'turkish-capitals': [[BARLOW], { Name: 'Demirci' }],
  'variable-weight': [[OSWALD], { Name: 'Sample' }],
  'text-length': [[BARLOW]],
  'text-box': [[BARLOW], { Name: 'LI' }, (artwork) => artwork.replace('x="63.8"', 'x="150" text-anchor="middle"')],
  'shadowed-number': [
    [BARLOW],
    { Number: '4' },
    (artwork) => artwork.replace(/x="-0.011".*?"1.12"/, 'x="-1" y="-1" width="3" height="3"'),
  ],
  'six-reds': [[], {}, (artwork) => artwork.replace(/ (device-cmyk|icc-color)\([^)]*\)/g, '')],
  'css-rules': [[]],
};

for (const [name, [fonts, record, redraw]] of Object.entries(CASES)) {
  test(`the case ${name} prints and previews as Chromium draws it`, async (t) => {
    assert.deepEqual(
      await assertAsChromium(await chromium(t, fonts), name, squareCatalog(fonts), caseFile(name), record, redraw),
      [],
    );
  });
}

test('a mesh gradient is an error that names it', async (t) => {
  const { findings } = await compare('mesh', await chromium(t, []), squareCatalog([]), caseFile('mesh-gradient'));
  assert.deepEqual(
    findings.map(({ severity }) => severity),
    ['error'],
  );
  assert.match(findings[0].message, /mesh gradient on “front”.*embedded picture/);
});

const text = (attributes, content) =>
  `<text x="40" y="200" font-size="50" font-family="Noto Sans" ${attributes}>${content}</text>`;
const box = (style) => `<rect x="120" y="140" width="160" height="100" fill="teal" style="${style}"/>`;
const picture = (bytes) => `<image x="40" y="40" width="320" height="320" href="data:image/jpeg;base64,${bytes}"/>`;

const FEATURES = {
  'small capitals and features': text(
    "style=\"font-variant:small-caps;font-feature-settings:'onum','zero'\"",
    'Sample 2019',
  ),
  'imitated small capitals and italic': text('style="font:italic small-caps 50px Yellowtail"', 'Sample'),
  'Greek capitals': text('xml:lang="el" style="text-transform:uppercase"', 'Νικολάου'),
  'a mixed line': text(
    `style="font-family:'Noto Sans','Noto Sans Hebrew','Noto Sans Arabic';font-size:30px"`,
    'No (7) שלום 12 <tspan fill="red">مح</tspan>مد!',
  ),
  'right to left': `<text x="360" y="200" font-size="40" direction="rtl" font-family="'Noto Sans Arabic','Noto Sans'">محمد 10 FC</text>`,
  'spacing, shifts and turns': text(
    'letter-spacing="3" word-spacing="20" dx="0 5" dy="0 -9 9" rotate="0 20 0"',
    'Of fi<tspan baseline-shift="super" font-size="20">ce</tspan>',
  ),
  'vertical text': `<text x="200" y="40" font-size="50" font-family="Noto Sans" writing-mode="vertical-rl">Club</text>`,
  'a shadow on text': text('style="text-shadow:6px 6px 4px red"', 'Club'),
  'an embedded font': `<style>${fontFace({ ...googleFont('Fjalla One'), family: 'Own' })}</style>${text('style="font-family:Own"', 'Sofia')}`,
  'a turn about the text’s own middle': text(
    'style="rotate:20deg;transform-box:fill-box;transform-origin:center"',
    'Club',
  ),
  'separate transforms': box(
    'rotate:30deg;scale:1.2 .5;translate:10% 20px;transform-box:fill-box;transform-origin:50% 50%',
  ),
  'a stroke that does not scale':
    '<g transform="scale(8 2)"><circle cx="25" cy="100" r="20" fill="none" stroke="red" stroke-width="6" vector-effect="non-scaling-stroke"/></g>',
  'mask-image with a mask': `<mask id="m" style="mask-type:alpha"><circle cx="200" cy="190" r="60"/></mask>${box('mask-image:url(#m)')}`,
  'mask-image with gradients':
    box('mask-image:linear-gradient(to right,#000,transparent)') +
    box('translate:0 120px;mask-image:radial-gradient(circle,#000 30%,transparent 70%)'),
  'CSS shapes as clips':
    box('clip-path:polygon(50% 0,100% 100%,0 100%)') +
    box('translate:0 120px;clip-path:circle(40%)') +
    box('translate:0 -120px;clip-path:inset(10px 20% round 12px)'),
  'colours of CSS Color 4': [
    'lab(50 40 -60)',
    'lch(70 50 120)',
    'oklab(.6 .1 .1)',
    'hwb(200 10% 20%)',
    'color(rec2020 .2 .6 .3)',
    'color-mix(in oklch,red,blue)',
    'green;fill:nonsense(1)',
  ]
    .map((colour, index) => `<rect x="${index * 55}" width="50" height="99" style="fill:${colour}"/>`)
    .join(''),
  'a shadow in a mirrored and turned group': `<g transform="translate(400) scale(-1 1) rotate(20)">${box('filter:drop-shadow(20px 10px red)')}</g>`,
  'a marker in its line’s colour':
    '<marker id="k" overflow="visible" orient="auto"><path d="M0-2 4 0 0 2z" fill="context-stroke"/></marker><path d="M50 50 300 200" stroke="red" stroke-width="9" marker-end="url(#k)"/>',
  ...Object.fromEntries(
    ['turned.jpg', 'cmyk.jpg', 'progressive.jpg', 'lossy.webp', 'clear.webp'].map((name) => [
      name,
      picture(readFileSync(new URL(`../../codecs/pictures/${name}`, import.meta.url), 'base64')),
    ]),
  ),
};

test('lettering, CSS and pictures are drawn as Chromium draws them', async (t) => {
  const fonts = [NOTO, HEBREW, ARABIC, YELLOWTAIL];
  const [draw, catalog] = [await chromium(t, fonts), squareCatalog(fonts)];
  for (const [name, artwork] of Object.entries(FEATURES)) {
    await t.test(name, async () => {
      // On the template a CSS pixel is a 96th of an inch, and in Chromium's picture a millimetre.
      const inMm = (markup) => markup.replace('stroke-width="6" vector', `stroke-width="${(6 * 25.4) / 96}" vector`);
      const findings = await assertAsChromium(draw, name, catalog, artwork, {}, inMm);
      assert.deepEqual(
        findings.map(({ phrase }) => phrase.key),
        name.includes('italic') ? ['design.missingItalic'] : [],
      );
    });
  }
});

/** Syllables with ligatures, conjuncts and marks, and the fonts that set them. */
const SCRIPTS = [
  ['fi ffi Wa To fl é ñ ộ ß', 'Noto Sans', 'Yellowtail', 'Fjalla One'],
  ['Ив ан ов Ж й ё', 'Noto Sans'],
  ['Νι κό λα ου ς ΐ', 'Noto Sans'],
  ['वि का स्त्री क्ष र्मा श्री जो', 'Noto Sans Devanagari'],
  ['বি শ্ব কৌ ন্দ্র র্মা দে', 'Noto Sans Bengali'],
  ['கொ ஸ்ரீ ணை மு ர் வே', 'Noto Sans Tamil'],
  ['สม ชาย น้ำ ปิ่ ญู ใจ', 'Noto Sans Thai'],
  ['مح مد لا عبد الله يّ', 'Noto Sans Arabic'],
  ['שָׁ לוֹ ם דָּ וִ ד', 'Noto Sans Hebrew'],
  ['გი ორ ძე ში ლი', 'Noto Sans Georgian'],
  ['Ար ամ յան և մն', 'Noto Sans Armenian'],
  ['សុ ខ្មែ រ៉ា ស្រី ពៅ', 'Noto Sans Khmer'],
].map(([syllables, ...families]) => ({ syllables: syllables.split(' '), families }));

test('names in a dozen scripts and several fonts are set as Chromium sets them', async (t) => {
  for (const [seed, { syllables, families }] of SCRIPTS.entries()) {
    const fonts = [...new Set([...families, 'Noto Sans'])].map((family) => googleFont(family));
    const [draw, catalog] = [await chromium(t, fonts), squareCatalog(fonts)];
    const word = fc.array(fc.constantFrom(...syllables), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
    const names = fc.array(word, { minLength: 1, maxLength: 2 }).map((words) => words.join(' ').normalize());
    const property = fc.asyncProperty(
      names,
      fc.constantFrom(...families),
      fc.constantFrom('start', 'middle', 'end'),
      async (Name, family, anchor) => {
        const x = { start: 20, middle: 200, end: 380 }[anchor];
        const artwork = `<text x="${x}" y="200" font-size="24" text-anchor="${anchor}" font-family="'${family}', 'Noto Sans'">{{Name}} {{Number}}</text>`;
        await assertAsChromium(draw, `script-${seed}`, catalog, artwork, { Name, Number: '07' });
      },
    );
    await fc.assert(property, { seed, numRuns: 3 * families.length, endOnFailure: true });
  }
});
