import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QPair } from "../containers/pair.ts";
import { QByteArray, QString, bool, double, int, qint64, uint } from "../elements/built-in.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import { ElementTypeError, InvalidArgumentError, StreamError } from "../errors.ts";
import { EDITIONS, SUBJECTS } from "../testing/editions.ts";
import { callUntyped, expectRefusal } from "../testing/expectations.ts";
import { Ticket } from "../testing/keys.ts";
import { filled } from "../testing/subject.ts";
import { QDataStream } from "./data-stream.ts";

const fromHex = (text: string) => Uint8Array.from(text.match(/\w\w/g) ?? [], (byte) => parseInt(byte, 16));

describe.each(SUBJECTS)("$name", (subject) => {
  test("is unchanged by a stream that is cut at any byte", () => {
    const bytes = new QDataStream().write(filled(subject, QString, ["oak", "", "elm"])).bytes();
    const target = filled(subject, QString, ["ash"]).copy();
    for (let length = 0; length < bytes.length; length++)
      expectRefusal(
        () => new QDataStream(bytes.slice(0, length)).read(target),
        StreamError,
        "cut short",
        target,
      );
  });

  test("reads a stream with a damaged byte whole, or not at all", () => {
    const bytes = new QDataStream().write(filled(subject, QString, ["oak", "", "elm"])).bytes();
    const property = fc.property(fc.nat(bytes.length - 1), fc.nat(255), (index, byte) => {
      const target = filled(subject, QString, ["ash"]);
      try {
        new QDataStream(bytes.with(index, byte)).read(target);
      } catch (error) {
        expect(error).toBeInstanceOf(StreamError);
        expect(target.equals(filled(subject, QString, ["ash"]))).toBe(true);
      }
      subject.checkLayout(target, QString);
    });
    fc.assert(property, { seed: 5 });
  });
});

describe.each(EDITIONS)("$name", ({ QHash, QSet }) => {
  test.each<[TypeSpec<unknown>, unknown, string]>([
    [int, -2, "fffffffe"],
    [uint, 4294967294, "fffffffe"],
    [qint64, -2n, "ffffffff fffffffe"],
    [double, 1.5, "3ff80000 00000000"],
    [double, NaN, "7ff80000 00000000"],
    [bool, true, "01"],
    [QString, "a\ud83d", "00000004 0061 d83d"],
    [QByteArray, Uint8Array.of(7, 8), "00000002 0708"],
  ])("$name is written as in Qt (case %#)", (type, item, hex) => {
    const bytes = fromHex(`00000001 ${hex}`);
    expect(new QDataStream().write(QSet.from([item], type)).bytes()).toEqual(bytes);
    const set = new QSet(type);
    new QDataStream(bytes).read(set);
    expect(set.values()).toEqual([item]);
  });

  test("containers follow one another, and a failed read keeps the position", () => {
    const pairs = QSet.from([new QPair(int, bool, 3, true)], QPair.type(int, bool));
    const stream = new QDataStream().write(QSet.from([1], int)).write(pairs);
    const [first, second] = [new QSet(int), new QSet(QPair.type(int, bool))];
    stream.read(first);
    expectRefusal(() => stream.read(new QHash(qint64, qint64)), StreamError, "at byte 12");
    stream.read(second);
    expect([first.values(), second.equals(pairs)]).toEqual([[1], true]);
  });

  test("a null string is empty; an odd length and an impossible count are refused", () => {
    const set = new QSet(QString);
    new QDataStream(fromHex("00000001 ffffffff")).read(set);
    expect(set.values()).toEqual([""]);
    expectRefusal(
      () => new QDataStream(fromHex("00000001 00000001 61")).read(set),
      StreamError,
      "odd number",
      set,
    );
    expectRefusal(() => new QDataStream(fromHex("ffffffff")).read(set), StreamError, "4294967295 items", set);
  });

  test("what has no stream format is refused, and nothing is written", () => {
    const stream = new QDataStream();
    for (const container of [QSet.from([1]), new QHash(int, Ticket), new QHash(int, QSet.type())]) {
      expectRefusal(() => stream.write(container), ElementTypeError, "no stream format");
      expectRefusal(() => stream.read(container), ElementTypeError, "no stream format", container);
    }
    expectRefusal(() => callUntyped(stream, "write", 5), InvalidArgumentError, "needs a container");
    expectRefusal(() => new QDataStream([1] as never), InvalidArgumentError, "Uint8Array");
    expect(stream.bytes()).toHaveLength(0);
  });
});
