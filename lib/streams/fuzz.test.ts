import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QPair } from "../containers/pair.ts";
import { QByteArray, QString, bool, double, int, qint64, uint } from "../elements/built-in.ts";
import { Composite } from "../elements/composite.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import { ElementTypeError, StreamError } from "../errors.ts";
import { QSet } from "../qt6/index.ts";
import { SUBJECTS } from "../testing/editions.ts";
import { filled } from "../testing/subject.ts";
import { QDataStream } from "./data-stream.ts";

type Sample = [name: string, type: TypeSpec<unknown>, keys: unknown[]];

const SAMPLES: Sample[] = [
  ["int", int, [1, -7, 40]],
  ["uint", uint, [0, 4e9]],
  ["qint64", qint64, [1n, -(2n ** 60n)]],
  ["double", double, [0.5, Infinity, -1e300]],
  ["bool", bool, [true, false]],
  ["QString", QString, ["oak", "", "é😀"]],
  ["QByteArray", QByteArray, [Uint8Array.of(1, 2, 3), Uint8Array.of()]],
  ["QPair", QPair.type(int, QString), [1, 2].map((first) => new QPair(int, QString, first, "elm"))],
];

/** Sets have no order, so only a hash can have them as keys. */
const NESTED: Sample = ["QSet", QSet.type(QString), [["a", "b"], []].map((keys) => QSet.from(keys, QString))];

/** Each takes bytes out at some place and puts others in: enough to flip, drop, insert, cut and forge a count. */
const damages = fc.array(
  fc.record({
    at: fc.nat(),
    taken: fc.constantFrom(0, 1, 1, 4, Infinity),
    put: fc.oneof(
      fc.array(fc.nat(255), { maxLength: 4 }),
      fc.constantFrom([255, 255, 255, 255], [127, 255, 255, 254], [0, 0, 0, 0], [255, 248]),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

describe.each(SUBJECTS)("$name", (subject) => {
  const samples = subject.structure === "tree" ? SAMPLES : [...SAMPLES, NESTED];

  test.each(samples)(
    "reads a damaged stream of %s soundly, or refuses it and stays as it was",
    (_, type, keys) => {
      const original = filled(subject, type, keys);
      const sound = [...new QDataStream().write(original).bytes()];
      const seen = new Set<string>();
      const property = fc.property(damages, (changes) => {
        const bytes = changes.reduce(
          (all, { at, taken, put }) => all.toSpliced(at % (all.length + 1), taken, ...put),
          sound,
        );
        const target = filled(subject, type, keys.slice(0, 1));
        try {
          new QDataStream(Uint8Array.from(bytes)).read(target);
        } catch (error) {
          // Sound bytes may spell NaN, which a map refuses as a key.
          const isNaNKey = error instanceof ElementTypeError && error.message.startsWith("NaN");
          if (!(error instanceof StreamError || isNaNKey)) throw error;
          seen.add("refused");
          expect(target.equals(filled(subject, type, keys.slice(0, 1)))).toBe(true);
          return;
        }
        seen.add("read");
        const count = new DataView(Uint8Array.from(bytes).buffer).getUint32(0);
        if (subject.kind === "multi") expect(target.size()).toBe(count);
        else expect(target.size()).toBeLessThanOrEqual(count);
        if (sound.every((byte, index) => bytes[index] === byte)) expect(target.equals(original)).toBe(true);
        const again = subject.create(type);
        new QDataStream(new QDataStream().write(target).bytes()).read(again);
        expect(again.size()).toBe(target.size());
        // The layout check hashes keys as `inspect` gives them, where a pair or a set has become an array.
        if (!(keys[0] instanceof Composite)) subject.checkLayout(target, type);
      });
      fc.assert(property, { seed: 5, numRuns: 150 });
      expect(seen).toEqual(new Set(["read", "refused"]));
    },
  );
});
