import { BobbinError } from '../../common/errors.js';
import { readCompoundFile } from '../compound-file.js';
import { cutOff, encrypted } from '../errors.js';
import { say } from '../rare-phrases.js';
import { decryptRecords } from './biff.js';
import { decryptPackage } from './package.js';

/** Excel encrypts a workbook that is only protected against editing with this, and opens it without asking. */
const BUILT_IN_PASSWORD = 'VelvetSweatshop';
const COMPOUND_FILE = 0xd0;
/** The low byte of the first record's type, in every version of xls. */
const BIFF_START = 0x09;

/** Gives an encrypted xlsx, xlsb or xls file in the clear. */
export function decryptWorkbook(bytes: Uint8Array, password?: string): Uint8Array {
  if (bytes[0] !== COMPOUND_FILE && bytes[0] !== BIFF_START) throw encrypted();
  const streams = bytes[0] === COMPOUND_FILE ? readCompoundFile(bytes) : new Map([['Book', bytes]]);
  const find = (name: RegExp): Uint8Array | undefined => [...streams].find(([path]) => name.test(path))?.[1];
  const [info, zip, records] = [/^EncryptionInfo$/i, /^EncryptedPackage$/i, /^(Work)?book$/i].map(find);
  // Rights management, which only the owner's server can open, has a package and no such information.
  if (zip ? !info : !records) throw encrypted();
  try {
    for (const each of password ? [password, BUILT_IN_PASSWORD] : [BUILT_IN_PASSWORD]) {
      const plain = zip ? decryptPackage(info!, zip, each) : decryptRecords(records!, each);
      if (plain) return plain;
    }
  } catch (error) {
    throw error instanceof BobbinError ? error : cutOff();
  }
  throw new BobbinError('encrypted', say(password ? 'wrongPassword' : 'needsPassword'));
}
