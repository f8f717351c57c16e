// The library as a user's editor sees it: through the emitted declarations alone.
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const LIBRARY = dirname(dirname(fileURLToPath(import.meta.url)));
const ROOT = dirname(LIBRARY);
/** Exists in memory only. It lies in the project so that packages resolve from it. */
const EMITTED = join(ROOT, "emitted");

export interface Declarations {
  readonly program: ts.Program;
  /** The declaration files and the consumers. */
  readonly files: ts.SourceFile[];
  /** A file by its path in the library, such as `qt5/index.d.ts`. */
  file(path: string): ts.SourceFile;
}

/** Emits the declarations in memory, and compiles them with `consumers`, which are paths in the library. */
export function compileDeclarations(consumers: string[]): Declarations {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.lib.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const texts = new Map<string, string>();
  const key = (path: string) => relative(EMITTED, path);

  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  const parsed = new Map<string, ts.SourceFile | undefined>();
  host.fileExists = (path) => texts.has(key(path)) || fileExists(path);
  host.directoryExists = undefined;
  host.getSourceFile = (path, version) => {
    const text = texts.get(key(path));
    if (text !== undefined) return ts.createSourceFile(path, text, version, true);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, version));
    return parsed.get(path);
  };

  ts.createProgram(
    fileNames,
    { ...options, outDir: EMITTED, emitDeclarationOnly: true, noCheck: true },
    host,
  ).emit(undefined, (path, text) => texts.set(key(path), text));
  for (const path of consumers) texts.set(join(path), ts.sys.readFile(join(LIBRARY, path)) ?? "");

  const paths = [...texts.keys()].map((path) => join(EMITTED, path));
  const program = ts.createProgram(
    paths,
    { ...options, rootDir: EMITTED, noEmit: true, skipLibCheck: false },
    host,
  );
  const file = (path: string) => program.getSourceFile(join(EMITTED, path)) as ts.SourceFile;
  return { program, file, files: [...texts.keys()].map(file) };
}
