import { cbc, ecb } from '@noble/ciphers/aes';
import { md5, sha1 } from '@noble/hashes/legacy';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2';
import { joinBytes, viewOf } from '../bytes.js';
import { UTF16 } from '../encodings/code-pages.js';
import { encoderFor } from '../encodings/encode.js';

// Not `crypto.subtle`: it is missing on plain-HTTP pages, has no MD5, and takes seconds for 100,000 small hashes.

export type Hash = (bytes: Uint8Array) => Uint8Array;
export const HASHES: Record<string, Hash | undefined> = {
  MD5: md5,
  SHA1: sha1,
  SHA256: sha256,
  SHA384: sha384,
  SHA512: sha512,
};

/** CBC with an initialisation vector, and otherwise ECB. A last block that is not whole is left out. */
export function decryptAes(key: Uint8Array, data: Uint8Array, vector?: Uint8Array): Uint8Array {
  const options = { disablePadding: true };
  return (vector ? cbc(key, vector, options) : ecb(key, options)).decrypt(data.slice(0, data.length & ~15));
}

/** The first bytes of RC4's key stream. No kept library has this broken cipher. */
export function rc4Stream(key: Uint8Array, length: number): Uint8Array {
  const state = Uint8Array.from({ length: 256 }, (_, index) => index);
  const swap = (one: number, other: number): unknown => ([state[one], state[other]] = [state[other]!, state[one]!]);
  for (let i = 0, j = 0; i < 256; i++) swap(i, (j = (j + state[i]! + key[i % key.length]!) & 255));
  const stream = new Uint8Array(length);
  for (let at = 0, i = 0, j = 0; at < length; at++) {
    i = (i + 1) & 255;
    swap(i, (j = (j + state[i]!) & 255));
    stream[at] = state[(state[i]! + state[j]!) & 255]!;
  }
  return stream;
}

export function uint32(number: number): Uint8Array {
  return new Uint8Array([number, number >> 8, number >> 16, number >> 24]);
}

export function utf16(password: string): Uint8Array {
  return encoderFor(UTF16).encode(password);
}

/** Whether `bytes` starts with `prefix`. */
export function startsWithBytes(bytes: Uint8Array, prefix: Uint8Array): boolean {
  return prefix.every((byte, at) => byte === bytes[at]);
}

/** The key's size in bytes, and what proves a password, from an `EncryptionHeader` and its verifier ([MS-OFFCRYPTO] 2.3.2, 2.3.3). */
export function readCryptoHeader(info: Uint8Array): { keyBytes: number; salt: Uint8Array; proof: Uint8Array } {
  const view = viewOf(info);
  const verifier = info.subarray(12 + view.getUint32(8, true));
  const proof = joinBytes([verifier.subarray(20, 36), verifier.subarray(40)]);
  return { keyBytes: (view.getUint32(28, true) || 40) / 8, salt: verifier.subarray(4, 20), proof };
}
