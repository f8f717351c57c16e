// Monaco's TypeScript worker, with the signatures in hovers and suggestions put into the library's public terms.
import {
  TypeScriptWorker,
  initialize,
  type Described,
} from "monaco-editor/languages/features/typescript/ts.worker";
import { publicSignature } from "./public-signature.ts";

function reworded(info: Described | undefined): Described | undefined {
  if (!info?.displayParts) return info;
  const text = publicSignature(info.displayParts.map((part) => part.text).join(""));
  return { ...info, displayParts: [{ kind: "text", text }] };
}

class SnippetWorker extends TypeScriptWorker {
  override async getQuickInfoAtPosition(file: string, position: number): Promise<Described | undefined> {
    return reworded(await super.getQuickInfoAtPosition(file, position));
  }

  override async getCompletionEntryDetails(
    file: string,
    position: number,
    entry: string,
  ): Promise<Described | undefined> {
    return reworded(await super.getCompletionEntryDetails(file, position, entry));
  }
}

// Takes the place of the handler that the import has set.
self.onmessage = () => initialize((context, data) => new SnippetWorker(context, data));
