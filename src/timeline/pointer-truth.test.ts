// A pointer is struck out on the stage exactly when using it throws.
import fc from "fast-check";
import { expect, it } from "vitest";
import * as qt5 from "../../lib/qt5/index.ts";
import * as qt6 from "../../lib/qt6/index.ts";
import { recordLive } from "../testing/live.ts";
import { isDead } from "./scene.ts";

const CLASSES = {
  "qt5 QHash": qt5.QHash,
  "qt6 QHash": qt6.QHash,
  "qt6 QMultiHash": qt6.QMultiHash,
  "qt6 QMap": qt6.QMap,
};

function throws(use) {
  try {
    use();
    return false;
  } catch (error) {
    expect(error).toBeInstanceOf(qt6.InvalidIteratorError);
    return true;
  }
}

it.each(Object.entries(CLASSES))("in a %s", (_, Class) => {
  const operation = fc.tuple(fc.constantFrom("insert", "insert", "remove", "find", "entry"), fc.nat(90));
  const fates = new Set();
  const property = fc.property(
    fc.constantFrom(5, 46, 62),
    fc.array(operation, { minLength: 30, maxLength: 60 }),
    (size, operations) =>
      recordLive((latest) => {
        const container = new Class(qt6.int, qt6.int);
        for (let key = 0; key < size; key++) container.insert(key, key);
        const pointers = [];
        for (const [name, key] of operations) {
          if (name === "insert") container.insert(key, key);
          else if (name === "remove") container.remove(key);
          else if (name in container && container.contains(key)) pointers.push(container[name](key));
          const addresses = pointers.map((pointer) => pointer.sceneAddress());
          // A pointer's cells reach the scene with the next step.
          container.contains(key);
          const { scene } = latest();
          const dead = pointers.map((pointer) =>
            throws(() => (typeof pointer.value === "function" ? pointer.value() : 0)),
          );
          expect(addresses.map((address) => isDead(scene, address))).toEqual(dead);
          dead.forEach((fate) => fates.add(fate));
        }
      }),
  );
  fc.assert(property, { seed: 1, numRuns: 20 });
  expect(fates).toEqual(new Set([true, false]));
});
