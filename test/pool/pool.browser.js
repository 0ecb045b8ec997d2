import { expect } from '@open-wc/testing';
import { createPool } from '/dist/index.js';
import { describePool } from './pool-behaviour.js';

describe('createPool', () => {
  describePool({ it, same: (actual, expected) => expect(actual).to.deep.equal(expected), createPool });
});
