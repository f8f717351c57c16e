declare module "monaco-editor/languages/features/typescript/ts.worker" {
  /** What TypeScript says about a name. */
  export interface Described {
    readonly displayParts?: readonly { readonly kind: string; readonly text: string }[];
  }

  export class TypeScriptWorker {
    constructor(context: unknown, data: unknown);
    getQuickInfoAtPosition(file: string, position: number): Promise<Described | undefined>;
    getCompletionEntryDetails(file: string, position: number, entry: string): Promise<Described | undefined>;
  }

  export function initialize(create: (context: unknown, data: unknown) => TypeScriptWorker): void;
}
