import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withStandIns } from '../../../src/garment/preview/stand-ins.ts';

test('a placeholder shows as its name in capitals, or as two digits for a number', () => {
  assert.equal(
    withStandIns('<text>{{Name}} {{ shirt no. }} {{Number}} {{R&amp;d}} {{Piano}}</text>'),
    '<text>NAME 00 00 R&amp;D PIANO</text>',
  );
});

test('a placeholder that an editor has split keeps its tags', () => {
  assert.equal(
    withStandIns('<text><tspan x="1">{</tspan><tspan>{Na</tspan>me}<tspan>}!</tspan></text>'),
    '<text><tspan x="1">NAME</tspan><tspan></tspan><tspan>!</tspan></text>',
  );
});

test('other braces stay as they are', () => {
  const svg = '<g id="{{Name}}"><text>{one} {{</text><text>Name}}</text></g>';
  assert.equal(withStandIns(svg), svg);
});
