import * as root from "../../lib/index.ts";
import * as qt3 from "../../lib/qt3/index.ts";
import * as pascal from "../../lib/pascal/index.ts";
import * as qt5 from "../../lib/qt5/index.ts";
import * as qt6 from "../../lib/qt6/index.ts";
import * as textbook from "../../lib/textbook/index.ts";

/** What a snippet can import. */
export const MODULES: ReadonlyMap<string, Readonly<Record<string, unknown>>> = new Map<
  string,
  Record<string, unknown>
>([
  ["bucketscope/qt5", qt5],
  ["bucketscope/qt6", qt6],
  ["bucketscope/qt3", qt3],
  ["bucketscope/pascal", pascal],
  ["bucketscope/textbook", textbook],
  ["bucketscope", root],
]);
