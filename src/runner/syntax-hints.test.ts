import { expect, it } from "vitest";
import { compile } from "../compiler/compile.ts";
import { withHint } from "./syntax-hints.ts";

it.each([
  ['a.entry("x") = 5;', /entry\(key\)\.value = 5\.$/],
  ['let b;\n  ++a.entry("x");', /entry\(key\)\.value = 5\.$/],
  ['a.value("x") += 1;', /only reads: write insert/],
  ["it.value() = 1;", /setValue/],
  ['f() = a.entry("x");', /assigned to\.$/],
  ['a.entry("x" 5);', /closing bracket\.$/],
])("ends the error in %j with %s", (source, ending) => {
  const compiled = compile(source);
  expect("problem" in compiled && withHint(compiled.problem, source).message).toMatch(ending);
});
