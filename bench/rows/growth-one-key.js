import { hashInteger, int, TMultiHash } from "bucketscope/pascal";
import { multiHash5, multiHash6, multiMap, ONE_KEY } from "../growth/containers.js";
import { agreed, growth, repeat } from "../growth/row.js";

export { warmUp } from "../warm-up.js";

export const title = "Growth: many values under one key";

/**
 * @template I
 * @typedef {object} Multi
 * @property {() => number} size
 * @property {(key: number) => number} count
 * @property {(key: number) => number[]} values
 * @property {() => number[]} uniqueKeys
 * @property {(key: number) => number} take
 * @property {(key: number) => number} remove
 * @property {() => I} begin
 * @property {() => I} end
 * @property {(at: I) => I} erase
 */

/**
 * @template {{ next(): unknown, equals(other: I): boolean }} I
 * @template {Multi<I> & { copy(): C, detach(): void, equals(other: C): boolean, plus(other: C): C }} C
 * @param {string} name
 * @param {(values: number[]) => C & Multi<I>} make
 */
function rowsOf(name, make) {
  return [
    growth(
      `${name}: insert`,
      (values) => values,
      (values) => make(values).size(),
    ),
    growth(`${name}: \`count\`, \`values\`, \`remove(key)\``, make, (c) =>
      agreed(c.count(ONE_KEY), c.values(ONE_KEY).length * c.uniqueKeys().length, c.remove(ONE_KEY)),
    ),
    growth(`${name}: \`take\``, make, (c) =>
      repeat(
        () => c.size() > 0,
        () => c.take(ONE_KEY),
      ),
    ),
    growth(`${name}: \`erase\` of every other`, make, (c) => {
      let met = 0;
      for (let at = c.begin(); !at.equals(c.end()); met++) {
        if (met % 2) at = c.erase(at);
        else at.next();
      }
      return met;
    }),
    growth(`${name}: detach, \`equals\`, \`plus\``, make, (c) => {
      const copy = c.copy();
      copy.detach();
      return copy.equals(c) ? copy.plus(c).size() / 2 : 0;
    }),
  ];
}

export const rows = [
  ...rowsOf("Qt 5 QMultiHash", multiHash5),
  ...rowsOf("Qt 6 QMultiHash", multiHash6),
  ...rowsOf("QMultiMap", multiMap),
  growth(
    "TMultiHash: insert",
    (values) => values,
    (values) => {
      const hash = new TMultiHash(int, int, hashInteger);
      for (const value of values) hash.insert(ONE_KEY, value);
      return hash.search(ONE_KEY).length();
    },
  ),
];
