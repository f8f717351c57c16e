// Each `ts` block of the manual is a whole snippet: it type-checks as in the editor, and runs to its end.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { marked } from "marked";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { record } from "../src/testing/record.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
/** A call whose result stands in a comment, as in `list.size(); // 3`. */
const STATED_RESULT = /^( *)((?!console\.)[\w.]+\(.*\)); \/\/ (\[.*\]|"[^"]*"|-?[\d.]+|true|false)$/gm;

const EXAMPLES = PAGES.flatMap((page) => {
  const sources: string[] = [];
  void marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), "utf8")), (token) => {
    if (token.type === "code" && /^(ts|typescript)$/.test(token.lang ?? "")) sources.push(token.text);
  });
  return sources.map((source, index) => ({
    title: `${page}, example ${index + 1}`,
    path: join(ROOT, `${page}.${index + 1}.ts`).replaceAll("\\", "/"),
    source,
  }));
});

function compileExamples() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.lib.json"), ts.sys.readFile);
  const options = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    verbatimModuleSyntax: false,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) =>
    EXAMPLES.find((example) => example.path === path)?.source ?? ts.sys.readFile(path);
  const globals = join(ROOT, "src/editor/snippet-globals.d.ts");
  return ts.createProgram([globals, ...EXAMPLES.map(({ path }) => path)], options, host);
}

const program = compileExamples();

describe.each(EXAMPLES)("$title", ({ path, source }) => {
  test("type-checks", { timeout: 120_000 }, () => {
    const file = program.getSourceFile(path);
    expect(file?.text).toBe(source);
    const problems = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });

  test("runs, with the results that it states", async () => {
    const checked = source.replace(
      STATED_RESULT,
      "$1{ const got = JSON.stringify($2); if (got !== JSON.stringify($3)) throw new Error(`The result is ${got}.`); }",
    );
    expect((await record(checked)).outcome).toEqual({ state: "done" });
  });
});
