// The package as its users get it: packed, and installed in an empty project outside the checkout.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { build, type Rolldown } from "vite";
import { ROOT } from "../scripts/tools.js";
import { readLink } from "../src/link/link.ts";
import { Playground, expect, test } from "./playground.ts";

const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const SNIPPET =
  'import { QList, QString } from "bucketscope/qt6";\nconsole.log(QList.from(["größe"], QString).at(0));\n';

/** For each edition: a class, its other imports, and statements that leave 7 in `found`. */
const USES: Record<string, [name: string, others: string, body: string]> = {
  qt6: ["QMap", "int", "const c = new QMap(int, int); c.insert(1, 7); const found = c.value(1);"],
  qt5: ["QHash", "int", "const c = new QHash(int, int); c.insert(1, 7); const found = c.value(1);"],
  qt3: ["QValueList", "int", "const c = new QValueList(int); c.append(7); const found = c.first();"],
  pascal: [
    "TMultiHash",
    "int, hashInteger",
    "const c = new TMultiHash(int, int, hashInteger); c.insert(1, 7); const found = c.search(1).firstEntry().value();",
  ],
  textbook: [
    "HashTable",
    "",
    'const c = new HashTable({ size: 11, hash: (key) => key, collisions: "linear" }); c.insert(7); const found = c.keys()[0];',
  ],
};

// Playwright forces colours, about which Node may warn.
const env = { ...process.env, FORCE_COLOR: undefined };

let project = "";
const installed = () => join(project, "node_modules/bucketscope");
const bin = () => join(installed(), MANIFEST.bin.bucketscope);

function node(args: string[], cwd = project) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  return { status, stdout, stderr };
}

function npm(args: string[], cwd = project) {
  const cli =
    process.env.npm_execpath ?? join(dirname(process.execPath), "../lib/node_modules/npm/bin/npm-cli.js");
  const { status, stdout, stderr } = node(
    [cli, ...args, "--offline", "--cache", join(project, ".cache")],
    cwd,
  );
  expect(status, stderr).toBe(0);
  return stdout;
}

function write(name: string, content: string | Buffer) {
  writeFileSync(join(project, name), content);
  return join(project, name);
}

function usageOf(edition: string) {
  const [name, others, body] = USES[edition];
  return `import { ${name}, ${others} } from "bucketscope/${edition}";\n${body}\n`;
}

// In one worker, so that it is packed once.
test.describe.configure({ mode: "default" });

test.beforeAll(() => {
  test.setTimeout(240_000);
  project = realpathSync(mkdtempSync(join(tmpdir(), "bucketscope-")));
  write("package.json", JSON.stringify({ private: true, type: "module" }));
  write("sizes.ts", Buffer.from(`\ufeff${SNIPPET.replaceAll("\n", "\r\n")}`, "utf16le"));
  npm(["pack", "--ignore-scripts", "--pack-destination", project], ROOT);
  npm(["install", "--no-audit", "--no-fund", `./bucketscope-${MANIFEST.version}.tgz`]);
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

test("it installs alone, with its licence and its command, and without tests", () => {
  expect(readdirSync(join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual([
    "bucketscope",
  ]);
  expect(readFileSync(join(installed(), "LICENSE"), "utf8")).toContain("MIT License");
  const files = readdirSync(installed(), { recursive: true, encoding: "utf8" });
  expect(files.filter((name) => /\.test\b|testing|\.fingerprint/.test(name))).toEqual([]);
  expect(npm(["exec", "--no", "--call", "bucketscope --version"])).toBe(`${MANIFEST.version}\n`);
  expect(node([bin(), "--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--no-open") });
});

test("it serves the app with a file's snippet, and refuses a port that is taken", async ({ page }) => {
  const server = spawn(process.execPath, [bin(), "sizes.ts", "--port", "0", "--no-open"], { cwd: project });
  try {
    const [line] = await once(createInterface(server.stdout), "line");
    const address = new URL(/http:\S+/.exec(line)?.[0] ?? line);
    expect(address.hostname).toBe("127.0.0.1");
    const playground = new Playground(page);
    await playground.visit(address.href);
    await playground.press("End");
    await expect(playground.console).toHaveText("größe");
    expect((await fetch(new URL("/..%2f..%2fpackage.json", address))).status).toBe(404);
    expect(node([bin(), "--port", address.port, "--no-open"])).toEqual({
      status: 1,
      stdout: "",
      stderr: `bucketscope: port ${address.port} is in use; choose another with --port\n`,
    });
  } finally {
    server.kill();
  }
});

test("link prints a file's link, and nothing else", () => {
  const { status, stdout, stderr } = node([
    bin(),
    "link",
    "sizes.ts",
    "--base",
    "https://course.test/scope/#old",
  ]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^https:\/\/course\.test\/scope\/#v=\S+\n$/);
  expect(readLink(new URL(stdout).hash)?.source).toBe(SNIPPET);
});

test("a failure is one line and a failing status", () => {
  mkdirSync(join(project, "folder"));
  write("huge.ts", "//".repeat(2e6));
  write("picture.ts", readFileSync(join(ROOT, "public/icon-192.png")));
  for (const [args, message] of [
    ["--prot 80", 'unknown argument "--prot"'],
    ["gone.ts --port 0 --no-open", 'cannot open "gone.ts": there is no such file'],
    ["link folder --base course.test", "it is a folder"],
    ["link huge.ts --base course.test", "it is larger than"],
    ["link picture.ts --base course.test", "it is a binary file"],
    ["link sizes.ts --base ftp://course.test", "--base needs an http or https address"],
  ]) {
    const result = node([bin(), ...args.split(" ")]);
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(/^bucketscope: .+\n$/) });
    expect(result.stderr).toContain(message);
  }
});

test("every edition has its types, for Node and for bundlers", () => {
  const editions = Object.keys(MANIFEST.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
  expect(Object.keys(USES).sort()).toEqual(editions.sort());
  const checks = "found satisfies number;\n// @ts-expect-error It is not `any`.\nfound satisfies string;\n";
  const files = editions.map((edition) => write(`typed-${edition}.ts`, usageOf(edition) + checks));
  for (const [module, moduleResolution] of [
    ["nodenext", "nodenext"],
    ["esnext", "bundler"],
  ]) {
    const compilerOptions = {
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
      lib: ["es2022"],
      types: [],
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    expect(node([join(ROOT, "node_modules/typescript/bin/tsc")])).toMatchObject({ stdout: "", status: 0 });
  }
});

for (const [edition, [name]] of Object.entries(USES)) {
  test(`${name} runs in Node and in a bundle, which loads nothing of the app or of another edition`, async () => {
    const entry = write(`${edition}.js`, `${usageOf(edition)}console.log(String(found));`);
    expect(node([entry])).toEqual({ status: 0, stdout: "7\n", stderr: "" });

    const loaded: string[] = [];
    const [{ output }] = (await build({
      root: project,
      configFile: false,
      logLevel: "error",
      plugins: [{ name: "loaded", moduleParsed: ({ id }) => void loaded.push(id) }],
      build: { write: false, lib: { entry, formats: ["es"] } },
    })) as Rolldown.RolldownOutput[];
    expect(node([write(`${edition}.bundle.js`, output[0].code)]).stdout).toBe("7\n");

    const paths = loaded.flatMap((id) => id.split("node_modules/bucketscope/")[1] ?? []);
    expect(paths.filter((path) => !path.startsWith("dist/lib/"))).toEqual([]);
    const folders = new Set(paths.map((path) => path.split("/")[2]));
    expect(Object.keys(USES).filter((other) => folders.has(other))).toEqual([edition]);
  });
}
