import { expect, test } from "vitest";
import { parseOptions } from "./options.js";

test.each([
  [[], { action: "serve", open: true }],
  [["--port", "8080", "--no-open"], { action: "serve", port: 8080, open: false }],
  [
    ["--port=0", "a.ts", "--host", "::1"],
    { action: "serve", file: "a.ts", port: 0, host: "::1", open: true },
  ],
  [["--", "--odd.ts"], { action: "serve", file: "--odd.ts", open: true }],
  [["link", "a.ts", "--base", "x.test"], { action: "link", file: "a.ts", base: "x.test" }],
  [["link", "-h"], { action: "help" }],
  [["-v"], { action: "version" }],
])("reads %j", (args, options) => {
  expect(parseOptions(args)).toEqual(options);
});

test.each([
  ["--port", "--port needs a number"],
  ["--port 65536", "--port needs a number"],
  ["--port -1", "--port needs a number"],
  ["--port 80x", "--port needs a number"],
  ["--port --no-open", "--port needs a number"],
  ["--host", "--host needs an address"],
  ["--host=", "--host needs an address"],
  ["--host --no-open", "--host needs an address"],
  ["--prot 80", 'unknown argument "--prot"'],
  ["--constructor", "unknown argument"],
  ["--no-open=false", "unknown argument"],
  ["a.ts b.ts", '"b.ts" is a second'],
  ["a.ts --base x.test", "--base belongs to"],
  ["link --base x.test", "link needs a file"],
  ["link a.ts", "link needs --base"],
  ["link a.ts --base x.test --port 80", "takes no --port"],
])("refuses %s", (line, message) => {
  expect(() => parseOptions(line.split(" "))).toThrow(message);
});
