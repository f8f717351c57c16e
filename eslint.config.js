import js from "@eslint/js";
import svelte from "eslint-plugin-svelte";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import svelteConfig from "./svelte.config.js";

const tests = ["**/*.test.*", "**/*.test-d.ts", "**/testing/**", "e2e/**"];

const noPlayground = { regex: "(^|/)src(/|$)", message: "The library never imports the playground." };
const noPackages = { regex: "^(?!\\.\\.?/)|/node_modules/", message: "The library has no dependencies." };

export default defineConfig(
  globalIgnores(["dist/", "test-results/", "playwright-report/"]),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  svelte.configs.prettier,
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
      // Overloads mirror the originals' members, and each carries its own doc comment.
      "@typescript-eslint/unified-signatures": ["error", { ignoreOverloadsWithDifferentJSDoc: true }],
    },
  },
  {
    files: ["*.{js,ts}", "bench/**", "scripts/**"],
    languageOptions: { globals: globals.node },
  },
  {
    files: ["src/**/*.js", "bench/playground/in-page.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["**/*.svelte", "**/*.svelte.ts"],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser, svelteConfig } },
    // The type checker does this, and knows type names too.
    rules: { "no-undef": "off" },
  },
  {
    files: ["**/*.ts", "**/*.svelte"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["lib/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [noPlayground] }] },
  },
  {
    files: ["lib/**"],
    ignores: tests,
    rules: {
      "no-restricted-imports": ["error", { patterns: [noPlayground, noPackages] }],
      "no-restricted-syntax": [
        "error",
        { selector: "ImportExpression, TSImportType", message: "The library imports by declaration only." },
      ],
    },
  },
);
