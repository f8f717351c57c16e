import { expect, test } from "vitest";
import { withoutComments } from "./comments.ts";

test("comments become spaces, and what only looks like one stays", () => {
  const source = 'a("// no", "/* no */"); // it\'s full\r\n/* one\ntwo */ b(); // c // d';
  const bare = withoutComments(source);
  expect(bare).toHaveLength(source.length);
  expect(bare.split("\n").map((line) => line.trim())).toEqual(['a("// no", "/* no */");', "", "b();"]);
});

test("a regular expression opens no comment", () => {
  expect(withoutComments("split(/[/*]/); next();")).toBe("split(/[/*]/); next();");
});
