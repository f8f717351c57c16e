// 32-bit numbers in one to five bytes, seven bits to a byte. Only a number's last byte is below 128, so a row of
// them can be read in both directions.

export const LONGEST_VARINT = 5;

/** Returns where the next number goes. */
export function writeVarint(bytes: Uint8Array, at: number, value: number): number {
  let rest = value;
  for (; (rest & ~127) !== 0; rest >>>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}

/** A place in a row of numbers. */
export class VarintReader {
  at = 0;

  next(bytes: Uint8Array): number {
    let { at } = this;
    let value = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      byte = bytes[at++];
      value |= (byte & 127) << shift;
    }
    this.at = at;
    return value;
  }

  previous(bytes: Uint8Array): number {
    let at = this.at - 1;
    let value = bytes[at];
    while (at > 0 && bytes[at - 1] > 127) value = (value << 7) | (bytes[--at] & 127);
    this.at = at;
    return value;
  }
}
