const REVERSED_POLYNOMIAL = 0xedb88320;

let table: Int32Array | undefined;

function makeTable(): Int32Array {
  return new Int32Array(256).map((_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? REVERSED_POLYNOMIAL ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });
}

/** The checksum of zip and PNG. Pass the result so far as `previous` to go on with more bytes. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const remainders = (table ??= makeTable());
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = remainders[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
