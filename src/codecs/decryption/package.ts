// An encrypted xlsx or xlsb is a compound file that holds the zip ([MS-OFFCRYPTO] 2.3.4).
import { sha1 } from '@noble/hashes/legacy';
import { fromBase64 } from '../base64.js';
import { joinBytes, viewOf } from '../bytes.js';
import { encrypted } from '../errors.js';
import { decryptAes, type Hash, HASHES, readCryptoHeader, startsWithBytes, uint32, utf16 } from './ciphers.js';

const STANDARD_SPINS = 50_000;
/** Office uses 100,000. The format allows a hundred times that, which would take minutes. */
const MAX_SPINS = 1_000_000;
const SEGMENT_BYTES = 4096;
const AES_BLOCK_BYTES = 16;
const AGILE_MINOR_VERSION = 4;
/** The constants from which the agile scheme's three keys are derived (2.3.4.13). */
const BLOCK_KEYS = {
  encryptedVerifierHashInput: [0xfe, 0xa7, 0xd2, 0x76, 0x3b, 0x4b, 0x9e, 0x79],
  encryptedVerifierHashValue: [0xd7, 0xaa, 0x0f, 0x6d, 0x30, 0x61, 0x34, 0x4e],
  encryptedKeyValue: [0x14, 0x6e, 0x0b, 0xe7, 0xab, 0xac, 0xd0, 0xd6],
};

function spun(hash: Hash, salt: Uint8Array, password: string, spins: number): Uint8Array {
  const input = joinBytes([uint32(0), hash(joinBytes([salt, utf16(password)]))]);
  const view = viewOf(input);
  for (let spin = 0; spin < spins; spin++) {
    view.setUint32(0, spin, true);
    input.set(hash(input), 4);
  }
  return input.subarray(4);
}

/** Cut, or padded as 2.3.4.11 asks. */
function fitted(bytes: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, at) => bytes[at] ?? 0x36);
}

function decryptStandard(info: Uint8Array, data: Uint8Array, password: string): Uint8Array | undefined {
  const { keyBytes, salt, proof } = readCryptoHeader(info);
  const final = sha1(joinBytes([spun(sha1, salt, password, STANDARD_SPINS), uint32(0)]));
  const halves = [0x36, 0x5c].map((pad) => sha1(Uint8Array.from({ length: 64 }, (_, at) => pad ^ (final[at] ?? 0))));
  const key = joinBytes(halves).subarray(0, keyBytes);
  const plain = decryptAes(key, proof);
  return startsWithBytes(plain.subarray(16), sha1(plain.subarray(0, 16))) ? decryptAes(key, data) : undefined;
}

function decryptAgile(info: Uint8Array, data: Uint8Array, password: string): Uint8Array | undefined {
  const xml = new TextDecoder().decode(info.subarray(8));
  const [forData, forKey] = [/<keyData\s[^>]*/, /<(?:\w+:)?encryptedKey\s[^>]*spinCount[^>]*/].map((tag) => {
    const pairs = [...(tag.exec(xml)?.[0] ?? '').matchAll(/(\w+)="([^"]*)"/g)];
    const attributes = new Map(pairs.map(([, name, value]) => [name!, value!]));
    const hash = HASHES[attributes.get('hashAlgorithm')?.replace('-', '') ?? ''];
    const isAes = attributes.get('cipherAlgorithm') === 'AES' && attributes.get('cipherChaining') === 'ChainingModeCBC';
    if (!hash || !isAes || Number(attributes.get('spinCount')) > MAX_SPINS) throw encrypted();
    const bytes = (name: string): Uint8Array => fromBase64(attributes.get(name) ?? '');
    return { hash, bytes, keyBytes: Number(attributes.get('keyBits')) / 8, spins: Number(attributes.get('spinCount')) };
  });
  const { hash, bytes, keyBytes, spins } = forKey!;
  const base = spun(hash, bytes('saltValue'), password, spins);
  const [verifier, verifierHash, secret] = Object.entries(BLOCK_KEYS).map(([name, blockKey]) => {
    const key = fitted(hash(joinBytes([base, Uint8Array.from(blockKey)])), keyBytes);
    return decryptAes(key, bytes(name), fitted(bytes('saltValue'), AES_BLOCK_BYTES));
  });
  if (!startsWithBytes(verifierHash!, hash(verifier!.subarray(0, bytes('saltValue').length)))) return undefined;
  const salt = forData!.bytes('saltValue');
  const segments = Array.from({ length: Math.ceil(data.length / SEGMENT_BYTES) }, (_, index) => {
    const vector = fitted(forData!.hash(joinBytes([salt, uint32(index)])), AES_BLOCK_BYTES);
    const segment = data.subarray(index * SEGMENT_BYTES, (index + 1) * SEGMENT_BYTES);
    return decryptAes(secret!.subarray(0, forData!.keyBytes), segment, vector);
  });
  return joinBytes(segments);
}

/** The zip, or `undefined` for a wrong password. The zip's own checksums show any damage. */
export function decryptPackage(info: Uint8Array, stream: Uint8Array, password: string): Uint8Array | undefined {
  const minorVersion = viewOf(info).getUint16(2, true);
  if (minorVersion !== AGILE_MINOR_VERSION && minorVersion !== 2) throw encrypted();
  const decrypt = minorVersion === AGILE_MINOR_VERSION ? decryptAgile : decryptStandard;
  return decrypt(info, stream.subarray(8), password)?.subarray(0, viewOf(stream).getUint32(0, true));
}
