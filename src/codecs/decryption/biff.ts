// In an xls file only the records' contents are encrypted, and not all of those ([MS-XLS] 2.2.10).
import { md5, sha1 } from '@noble/hashes/legacy';
import { joinBytes, viewOf } from '../bytes.js';
import { type Hash, rc4Stream, readCryptoHeader, startsWithBytes, uint32, utf16 } from './ciphers.js';

const FILE_PASS = 0x2f;
const BOUND_SHEET = 0x85;
const PLAIN_RECORDS = new Set([0x809, FILE_PASS, 0x194, 0x195, 0xe1, 0x196, 0x138]);
/** A record with no meaning, put in place of the password's so that all offsets stay as they are. */
const UNUSED_RECORD = 0x1c0;
const RC4_BLOCK_BYTES = 1024;
/** [MS-OFFCRYPTO] 2.3.7.2 */
const XOR_PADDING = [0xbb, 0xff, 0xff, 0xba, 0xff, 0xff, 0xb9, 0x80, 0x00, 0xbe, 0x0f, 0x00, 0xbf, 0x0f, 0x00];

/** Gives the plain byte for the one at `at`, in a record whose content has `length` bytes. */
type Cipher = (byte: number, at: number, length: number) => number;

const rotated = (byte: number, by: number): number => ((byte << by) | (byte >> (8 - by))) & 255;

/** [MS-OFFCRYPTO] 2.3.7. The file holds the key that the password gives, and a check of the password. */
function xorCipher(header: DataView, password: string): Cipher | undefined {
  const bytes = [...password.slice(0, 15)].map((character) => character.charCodeAt(0) & 255);
  const check = [bytes.length, ...bytes].reduceRight(
    (sum, byte) => (((sum >> 14) & 1) | ((sum << 1) & 0x7fff)) ^ byte,
    0,
  );
  if ((check ^ 0xce4b) !== header.getUint16(2, true)) return undefined;
  const key = [...bytes, ...XOR_PADDING].slice(0, 16).map((byte, at) => rotated(byte ^ header.getUint8(at & 1), 2));
  return (byte, at, length) => rotated(byte, 3) ^ key[(at + length) & 15]!;
}

/** [MS-OFFCRYPTO] 2.3.5 and 2.3.6. Each block of the stream has a key of its own. */
function rc4Cipher(info: Uint8Array, password: string): Cipher | undefined {
  let keyOf: (block: number) => Uint8Array;
  let [hash, proof]: [Hash, Uint8Array] = [md5, info.subarray(20, 52)];
  if (info[0] === 1) {
    const seed = [md5(utf16(password)).subarray(0, 5), info.subarray(4, 20)];
    const base = md5(joinBytes(Array.from({ length: 16 }, () => seed).flat())).subarray(0, 5);
    keyOf = (block) => md5(joinBytes([base, uint32(block)]));
  } else {
    const header = readCryptoHeader(info);
    const base = sha1(joinBytes([header.salt, utf16(password)]));
    // A key of 40 bits is padded to 128.
    const padding = new Uint8Array(header.keyBytes === 5 ? 11 : 0);
    keyOf = (block) => joinBytes([sha1(joinBytes([base, uint32(block)])).subarray(0, header.keyBytes), padding]);
    [hash, proof] = [sha1, header.proof];
  }
  const plain = rc4Stream(keyOf(0), proof.length).map((byte, at) => byte ^ proof[at]!);
  if (!startsWithBytes(plain.subarray(16), hash(plain.subarray(0, 16)))) return undefined;
  let [current, stream]: [number, Uint8Array] = [-1, plain];
  return (byte, at) => {
    const block = Math.floor(at / RC4_BLOCK_BYTES);
    if (block !== current) [current, stream] = [block, rc4Stream(keyOf(block), RC4_BLOCK_BYTES)];
    return byte ^ stream[at % RC4_BLOCK_BYTES]!;
  };
}

/** A workbook's stream of records in the clear, or `undefined` for a wrong password. */
export function decryptRecords(encrypted: Uint8Array, password: string): Uint8Array | undefined {
  const bytes = encrypted.slice();
  const view = viewOf(bytes);
  let cipher: Cipher | undefined;
  for (let at = 0, length; at + 4 <= bytes.length; at += 4 + length) {
    const type = view.getUint16(at, true);
    length = view.getUint16(at + 2, true);
    const content = bytes.subarray(at + 4, at + 4 + length);
    if (type === FILE_PASS) {
      // Before Excel 97 there was only XOR, and no field to say so.
      const isRc4 = length > 6;
      cipher = isRc4 ? rc4Cipher(content.slice(2), password) : xorCipher(viewOf(content.slice(-4)), password);
      if (!cipher) return undefined;
      view.setUint16(at, UNUSED_RECORD, true);
    } else if (cipher && !PLAIN_RECORDS.has(type)) {
      for (let index = type === BOUND_SHEET ? 4 : 0; index < content.length; index++) {
        content[index] = cipher(content[index]!, at + 4 + index, length);
      }
    }
  }
  return cipher && bytes;
}
