// What the editor's TypeScript knows of a snippet's world.
import { conf, language as grammar } from "monaco-editor/languages/definitions/typescript/typescript";
import { typescript } from "./monaco.ts";
import snippetGlobals from "./snippet-globals.d.ts?raw";

const DECLARATIONS = import.meta.glob<string>("../../dist/lib/**/*.d.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** TypeScript's `ModuleDetectionKind.Force`: a snippet is a module even if it imports nothing. */
const ALWAYS_A_MODULE = 3;

export function configureLanguage(): void {
  // Monaco's grammar lacks it.
  grammar.keywords.push("using");
  // A closing bracket re-indents its line when typed. Pairs listed this way are only matched.
  conf.colorizedBracketPairs ??= conf.brackets;
  conf.brackets = [];

  const defaults = typescript.typescriptDefaults;
  defaults.setCompilerOptions({
    target: typescript.ScriptTarget.ESNext,
    module: typescript.ModuleKind.ESNext,
    moduleResolution: typescript.ModuleResolutionKind.NodeJs,
    moduleDetection: ALWAYS_A_MODULE,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    strict: true,
  });
  // These would fade a variable that is there only to be looked at on the stage.
  defaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true });
  // Filed as an installed package, in which `bucketscope/<edition>` finds `<edition>/index.d.ts`.
  const library = Object.entries(DECLARATIONS).map(([path, content]) => ({
    filePath: path.replace("../../dist/lib/", "file:///node_modules/bucketscope/"),
    content,
  }));
  defaults.setExtraLibs([...library, { filePath: "file:///globals.d.ts", content: snippetGlobals }]);
}
