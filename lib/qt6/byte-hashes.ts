// The hashes that Qt 6 takes for bytes on a processor without AES instructions.
import {
  fromNumber,
  multiply,
  rotateLeft,
  shiftRight,
  add,
  word,
  xor,
  ZERO,
  type Word,
} from "../hashing/word64.ts";

/** Gives the byte at an index, so that a string need not be encoded first. */
export type ByteAt = (index: number) => number;

const MURMUR = word(0xc6a4a793, 0x5bd1e995);

/** So many bytes from `start`, the first one lowest. */
function littleEndian(byteAt: ByteAt, start: number, count: number): Word {
  let [high, low] = [0, 0];
  for (let index = 0; index < count; index++) {
    if (index < 4) low |= byteAt(start + index) << (8 * index);
    else high |= byteAt(start + index) << (8 * (index - 4));
  }
  return word(high, low);
}

const fold = (value: Word): Word => xor(value, shiftRight(value, 47));

/** MurmurHash64A for up to 8 bytes, except that Qt reads a short tail with its first byte highest. */
function murmur(byteAt: ByteAt, length: number, seed: Word): Word {
  let hash = xor(seed, multiply(fromNumber(length), MURMUR));
  if (length === 8) {
    const block = multiply(fold(multiply(littleEndian(byteAt, 0, 8), MURMUR)), MURMUR);
    hash = multiply(xor(hash, block), MURMUR);
  } else if (length > 0) {
    const tail = littleEndian((index) => byteAt(length - 1 - index), 0, length);
    hash = multiply(xor(hash, tail), MURMUR);
  }
  return fold(multiply(fold(hash), MURMUR));
}

/** SipHash-1-2, by Aumasson and Bernstein. With a seed of 0, Qt puts the length into the second half of the key. */
function sipHash(byteAt: ByteAt, length: number, seed: Word): Word {
  const second = seed.high === 0 && seed.low === 0 ? fromNumber(length) : ZERO;
  let v0 = xor(seed, word(0x736f6d65, 0x70736575));
  let v1 = xor(second, word(0x646f7261, 0x6e646f6d));
  let v2 = xor(seed, word(0x6c796765, 0x6e657261));
  let v3 = xor(second, word(0x74656462, 0x79746573));

  function round(): void {
    v0 = add(v0, v1);
    v1 = xor(rotateLeft(v1, 13), v0);
    v2 = add(v2, v3);
    v3 = xor(rotateLeft(v3, 16), v2);
    v0 = add(rotateLeft(v0, 32), v3);
    v3 = xor(rotateLeft(v3, 21), v0);
    v2 = add(v2, v1);
    v1 = xor(rotateLeft(v1, 17), v2);
    v2 = rotateLeft(v2, 32);
  }

  function absorb(block: Word): void {
    v3 = xor(v3, block);
    round();
    v0 = xor(v0, block);
  }

  const tailStart = length - (length % 8);
  for (let start = 0; start < tailStart; start += 8) absorb(littleEndian(byteAt, start, 8));
  absorb(xor(littleEndian(byteAt, tailStart, length % 8), word(length << 24, 0)));
  v2 = xor(v2, word(0, 0xff));
  round();
  round();
  return xor(xor(v0, v1), xor(v2, v3));
}

export function hashBytes(byteAt: ByteAt, length: number, seed: Word): Word {
  return (length <= 8 ? murmur : sipHash)(byteAt, length, seed);
}
