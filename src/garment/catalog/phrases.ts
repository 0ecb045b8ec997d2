import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('catalog', {
  notCatalog: 'This is not a catalogue: it must be a JSON object with a list of “products”.',
  version: 'The catalogue has “version” {version}, but this release of Bobbin reads version 1.',
  missing: 'The catalogue lacks “{field}”.',
  empty: 'In the catalogue, “{field}” must not be empty.',
  blankName: 'In the catalogue, every entry of “{field}” needs a name.',
  notObject: 'In the catalogue, “{field}” must be an object, in curly brackets.',
  notList: 'In the catalogue, “{field}” must be a list, in square brackets.',
  notText: 'In the catalogue, “{field}” must be text, in quotes.',
  notNumber: 'In the catalogue, “{field}” must be a number, with no quotes or unit.',
  negative: 'In the catalogue, “{field}” must not be negative.',
  notPoint: 'In the catalogue, “{field}” must be a pair of numbers: x and y.',
  notMesh: 'In the catalogue, “{field}” must have at least two rows of at least two points, all of the same length.',
  repeated: 'In the catalogue, “{field}” repeats “{value}”. Each must be different.',
  misspelt: 'The catalogue has the unknown field “{field}”. Should it be “{meant}”?',
  noSuchPanel: 'In the catalogue, “{field}” is not one of the product’s panels: {panels}.',
  noSuchProduct: 'The catalogue has no product “{product}”. It has: {products}.',
  noSuchSize: '“{product}” has no size “{size}”. It has: {sizes}.',
});
