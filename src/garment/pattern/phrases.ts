import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('pattern', {
  cutInsideSeam: 'The cut line of the panel “{panel}” in “{name}” does not go round its seam. Check “cut” and “seam”.',
  noFoldEdge: 'The panel “{panel}” in “{name}” has no straight edge to unfold it along. Check “fold” and “turn”.',
  bleedsOverlap:
    'In “{name}”, the bleeds of “{panel}” and “{other}” overlap, so one prints on the other. A version 2 catalogue moves them apart.',
  bleedOffPage: 'In “{name}”, the bleed of {panels} runs off the page. A version 2 catalogue makes room for it.',
  onePanel:
    '“{name}” seems to have {count} pieces where the catalogue has the one panel “{panel}”. Name each in “panels”.',
  turned:
    'The piece “{panel}” seems to lie turned by {degrees}° in size {size}, so its artwork would too. Give it “turn” in the catalogue.',
  noPieces: '“{name}” has no pattern pieces. Export it as AAMA or ASTM DXF.',
  noSuchPiece: '“{name}” has no piece “{piece}” in size {size}. It has: {pieces}.',
  noSuchSize: '“{name}” has no size “{size}”. It has: {sizes}.',
  noSuchGrade:
    '“{name}” has no size “{size}”. It has: {sizes}. Grade rules in a .rul file are not applied: export a graded nest.',
  gradeRules:
    '“{name}” holds only size {size}. Grade rules in a .rul file are not applied: export a graded nest for other sizes.',
  openCutLine: 'The cut line of the piece “{piece}” in “{name}” is not closed. Export the piece again.',
  oddUnits:
    'The largest piece of “{name}” is {length} mm long, so its units may be wrong. Give the product a “unit”: mm, cm or in.',
  noUnits:
    '“{name}” states no units, and is read as {unit}. If that is wrong, give the product a “unit”: mm, cm or in.',
  halfPair: 'The piece “{piece}” of “{name}” is cut {count} times, but fewer panels use it. Add a panel with “mirror”.',
});
