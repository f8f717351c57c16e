// A compact set of recordings of the original libraries. scripts/pick-recordings.js picks it from the full one.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as pascal from "./pascal/index.ts";
import * as qt3 from "./qt3/index.ts";
import * as qt5 from "./qt5/index.ts";
import * as qt6 from "./qt6/index.ts";
import type { RecordedCase, RecordedStep } from "./testing/recorded-case.ts";
import { replayCase } from "./testing/replay-case.ts";

const FOLDER = new URL("testing/recordings/", import.meta.url);
const EDITIONS: Record<string, Record<string, unknown>> = { pascal, qt3, qt5, qt6 };

describe.each(readdirSync(FOLDER))("%s", (file) => {
  const lines = readFileSync(new URL(file, FOLDER), "utf8").trim().split("\n");
  for (const recorded of lines.map((line): RecordedCase => JSON.parse(line)))
    test(recorded.name, () => replayCase(recorded, EDITIONS[recorded.edition]));
});

test.each<RecordedStep>([
  { on: "a", op: "size", result: 1 },
  { on: "a", op: "size", state: { a: { size: 1 } } },
  { on: "a", op: "size", throws: "OutOfRangeError" },
])("the replay notices the difference in %j", (step) => {
  const steps = [{ op: "new", as: "a" }, step];
  expect(() => replayCase({ name: "", edition: "qt6", class: "QList", types: ["int"], steps }, qt6)).toThrow(
    "Step 1",
  );
});
