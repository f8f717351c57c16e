import { expect, it } from "vitest";
import type { TrapNote } from "../note.ts";
import { placeMarkers } from "./marker-places.ts";

const places = (...positions: number[]) =>
  placeMarkers(
    positions.map((position) => ({ position }) as TrapNote),
    100,
    100,
    25,
  ).map(({ x }) => x);

it("keeps markers apart, and on the timeline", () => {
  expect(places(10, 50)).toEqual([10, 50]);
  expect(places(10, 11, 99, 100)).toEqual([10, 35, 75, 100]);
  expect(places(1, 2, 3, 4, 5, 6, 7)).toEqual([0, 25, 50, 75, 100]);
});
