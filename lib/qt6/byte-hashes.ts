// The hashes that Qt 6 takes for bytes on a processor without AES instructions.
import { carryOf, fromNumber, multiply, shiftRight, word, xor, type Word } from "../hashing/word64.ts";

/** A string stands for its UTF-16 code units, the low byte of each first, so that it need not be encoded. */
type Bytes = string | Uint8Array;

const MURMUR = word(0xc6a4a793, 0x5bd1e995);

/** The four bytes from `start`, a multiple of four, the first one lowest. Those past `length` are 0. */
function fourBytes(bytes: Bytes, start: number, length: number): number {
  if (start >= length) return 0;
  if (typeof bytes === "string")
    return bytes.charCodeAt(start >> 1) | (start + 2 < length ? bytes.charCodeAt((start >> 1) + 1) << 16 : 0);
  let bits = 0;
  for (let at = Math.min(start + 4, length) - 1; at >= start; at--) bits = (bits << 8) | bytes[at];
  return bits;
}

function reversed(bits: number): number {
  return (bits << 24) | ((bits & 0xff00) << 8) | ((bits >>> 8) & 0xff00) | (bits >>> 24);
}

const fold = (value: Word): Word => xor(value, shiftRight(value, 47));

/** MurmurHash64A for up to 8 bytes, except that Qt reads a short tail with its first byte highest. */
function murmur(bytes: Bytes, length: number, seed: Word): Word {
  const low = fourBytes(bytes, 0, length);
  const high = fourBytes(bytes, 4, length);
  let hash = xor(seed, multiply(fromNumber(length), MURMUR));
  if (length === 8) {
    const block = multiply(fold(multiply(word(high, low), MURMUR)), MURMUR);
    hash = multiply(xor(hash, block), MURMUR);
  } else if (length > 0) {
    const tail = shiftRight(word(reversed(low), reversed(high)), 64 - 8 * length);
    hash = multiply(xor(hash, tail), MURMUR);
  }
  return fold(multiply(fold(hash), MURMUR));
}

/**
 * SipHash-1-2, by Aumasson and Bernstein. With a seed of 0, Qt puts the length into the second half of the key.
 * The state is eight variables and the round is written out once, in a loop: as `Word`s it would allocate at every step.
 */
function sipHash(bytes: Bytes, length: number, seed: Word): Word {
  const second = seed.high === 0 && seed.low === 0 ? length : 0;
  let v0High = seed.high ^ 0x736f6d65;
  let v0Low = seed.low ^ 0x70736575;
  let v1High = 0x646f7261;
  let v1Low = second ^ 0x6e646f6d;
  let v2High = seed.high ^ 0x6c796765;
  let v2Low = seed.low ^ 0x6e657261;
  let v3High = 0x74656462;
  let v3Low = second ^ 0x79746573;

  // One round for each block, of which the last ends with the length. Then two with no bytes left, to finish.
  const last = length >> 3;
  for (let block = 0; block <= last + 2; block++) {
    const blockLow = fourBytes(bytes, 8 * block, length);
    const blockHigh = fourBytes(bytes, 8 * block + 4, length) | (block === last ? length << 24 : 0);
    if (block === last + 1) v2Low ^= 0xff;
    v3High ^= blockHigh;
    v3Low ^= blockLow;
    // v0 += v1; v1 = rotl(v1, 13) ^ v0
    let sum = (v0Low + v1Low) | 0;
    v0High = (v0High + v1High + carryOf(v0Low, v1Low, sum)) | 0;
    v0Low = sum;
    let high = v1High;
    v1High = ((high << 13) | (v1Low >>> 19)) ^ v0High;
    v1Low = ((v1Low << 13) | (high >>> 19)) ^ v0Low;
    // v2 += v3; v3 = rotl(v3, 16) ^ v2
    sum = (v2Low + v3Low) | 0;
    v2High = (v2High + v3High + carryOf(v2Low, v3Low, sum)) | 0;
    v2Low = sum;
    high = v3High;
    v3High = ((high << 16) | (v3Low >>> 16)) ^ v2High;
    v3Low = ((v3Low << 16) | (high >>> 16)) ^ v2Low;
    // v0 = rotl(v0, 32)
    high = v0High;
    v0High = v0Low;
    v0Low = high;
    // v0 += v3; v3 = rotl(v3, 21) ^ v0
    sum = (v0Low + v3Low) | 0;
    v0High = (v0High + v3High + carryOf(v0Low, v3Low, sum)) | 0;
    v0Low = sum;
    high = v3High;
    v3High = ((high << 21) | (v3Low >>> 11)) ^ v0High;
    v3Low = ((v3Low << 21) | (high >>> 11)) ^ v0Low;
    // v2 += v1; v1 = rotl(v1, 17) ^ v2
    sum = (v2Low + v1Low) | 0;
    v2High = (v2High + v1High + carryOf(v2Low, v1Low, sum)) | 0;
    v2Low = sum;
    high = v1High;
    v1High = ((high << 17) | (v1Low >>> 15)) ^ v2High;
    v1Low = ((v1Low << 17) | (high >>> 15)) ^ v2Low;
    // v2 = rotl(v2, 32)
    high = v2High;
    v2High = v2Low;
    v2Low = high;
    v0High ^= blockHigh;
    v0Low ^= blockLow;
  }
  return word(v0High ^ v1High ^ v2High ^ v3High, v0Low ^ v1Low ^ v2Low ^ v3Low);
}

export function hashBytes(bytes: Bytes, seed: Word): Word {
  const length = typeof bytes === "string" ? 2 * bytes.length : bytes.length;
  return length <= 8 ? murmur(bytes, length, seed) : sipHash(bytes, length, seed);
}
