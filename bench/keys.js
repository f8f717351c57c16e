// Seeded keys, the same for the library and its peers.

/** @template K @typedef {{ keys: K[], shuffled: K[] }} Keys In the order of insertion, and in another for look-ups and removals. */

/**
 * Scatters the 30-bit numbers over themselves, one to one. Every engine keeps those unboxed.
 *
 * @param {number} n
 */
function scatter(n) {
  const mask = 2 ** 30 - 1;
  n = Math.imul(n ^ (n >>> 15), 0x2c1b3c6d) & mask;
  n = Math.imul(n ^ (n >>> 12), 0x297a2d39) & mask;
  return n ^ (n >>> 15);
}

/**
 * @template K
 * @param {(index: number) => K} keyAt
 * @returns {(size: number) => Keys<K>}
 */
function keysOf(keyAt) {
  /** @type {Map<number, Keys<K>>} */
  const made = new Map();
  return (size) => {
    const known = made.get(size);
    if (known) return known;
    const keys = Array.from({ length: size }, (_, index) => keyAt(index));
    const shuffled = keys.slice();
    for (let at = size - 1; at > 0; at--) {
      const other = scatter(at + size) % (at + 1);
      [shuffled[at], shuffled[other]] = [shuffled[other], shuffled[at]];
    }
    made.set(size, { keys, shuffled });
    return { keys, shuffled };
  };
}

/** Distinct numbers below 2^30, in no order. */
export const intKeys = keysOf((index) => scatter(index + 1));

const PREFIXES = ["id", "user", "order", "session", "src/main", "customer.name"];

/** Distinct names of about 9 to 20 characters. `join` makes flat strings, as a parser would. */
export const stringKeys = keysOf((index) =>
  [PREFIXES[index % PREFIXES.length], scatter(index + 1).toString(36)].join("-"),
);

/**
 * 0 + 1 + ... + (size - 1): what the values add up to, where each is its item's index.
 *
 * @param {number} size
 */
export function sumBelow(size) {
  return (size * (size - 1)) / 2;
}
