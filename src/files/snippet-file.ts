import { FileError, LARGEST_FILE, TOO_LARGE, decodeSnippet, type Decoded } from "./decode.ts";

const LONGEST_NAME = 60;
/** Some browsers read the blob only once the user has chosen a folder. */
const DOWNLOAD_MILLISECONDS = 60_000;

/** Rejects with a `FileError`. */
export async function readSnippetFile(file: File): Promise<Decoded> {
  if (file.size > LARGEST_FILE) {
    const isMedia = /^(image|audio|video)\/(?!.*(mp2t|mpeg-tts))|pdf|zip/.test(file.type);
    throw new FileError(isMedia ? "it is a binary file, not text" : TOO_LARGE);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new FileError("it could not be read. It may be a folder, or have been moved");
  });
  return decodeSnippet(new Uint8Array(bytes));
}

export function snippetNameOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.(ts|js|txt)$/i, "");
}

/** A name that every file system takes. */
export function fileNameOf(snippetName: string, extension = "ts"): string {
  const safe = snippetName.replace(/\.ts$/i, "").replace(/[\p{C}<>:"/\\|?*\s]+/gu, " ");
  const stem = [...safe]
    .slice(0, LONGEST_NAME)
    .join("")
    .replace(/^[. ]+|[. ]+$/g, "");
  return `${stem || "snippet"}.${extension}`;
}

/** Downloads the source as it is, in UTF-8. */
export function saveSnippetFile(snippetName: string, source: string): void {
  download(fileNameOf(snippetName), new Blob([source], { type: "application/octet-stream" }));
}

export function download(fileName: string, content: Blob): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(content);
  anchor.download = fileName;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), DOWNLOAD_MILLISECONDS);
}
