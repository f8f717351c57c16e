declare module "monaco-editor/languages/definitions/typescript/typescript" {
  /** The grammar by which Monaco colours TypeScript. */
  export const language: { keywords: string[] };
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
}
