// The shared tests run once for each entry here. A new edition adds itself to both lists.
import * as qt5 from "../qt5/index.ts";
import { QT5_SUBJECTS } from "./qt5-subjects.ts";
import type { Subject } from "./subject.ts";

/** The shared tests use only what all editions' hashes have, so Qt 5's types can stand for them all. */
type HashEdition = Pick<typeof qt5, "QHash" | "QMultiHash" | "QSet" | "qHash"> & { readonly name: string };

export const EDITIONS: readonly HashEdition[] = [{ name: "qt5", ...qt5 }];

export const SUBJECTS: readonly Subject[] = [...QT5_SUBJECTS];
