import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { parseOptions } from "./serve.js";

/** @param {string[]} args */
function bucketscope(...args) {
  const bin = fileURLToPath(new URL("bucketscope.js", import.meta.url));
  return spawnSync(process.execPath, [bin, ...args], { encoding: "utf8" });
}

test.each([
  [[], { port: undefined, open: true }],
  [["--port", "8080", "--no-open"], { port: 8080, open: false }],
  [["--port=0"], { port: 0, open: true }],
])("reads the flags %j", (args, options) => {
  expect(parseOptions(args)).toMatchObject(options);
});

test.each(["--port", "--port 65536", "--port -1", "--port 80x", "--port --no-open"])("refuses %s", (line) => {
  expect(() => parseOptions(line.split(" "))).toThrow("--port needs a number");
});

test("a bad flag gives one line and a failing status", () => {
  expect(bucketscope("--prot", "80")).toMatchObject({
    status: 1,
    stderr: 'bucketscope: unknown argument "--prot"; --help lists the flags\n',
  });
});

test("--help prints the usage and ends", () => {
  expect(bucketscope("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--no-open") });
});
