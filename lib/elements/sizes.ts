import { CompositeType } from "./composite.ts";
import type { ElementType } from "./element-type.ts";

const POINTER_BYTES = 8;

/** @internal C++'s `sizeof` on a 64-bit machine. `stringBytes` is that of the edition's QString and QByteArray. */
export function sizeOf(type: ElementType<unknown>, stringBytes: number): number {
  if (type instanceof CompositeType)
    return type.family.sizeOf?.(type.parts.map((part) => sizeOf(part, stringBytes))) ?? POINTER_BYTES;
  switch (type.hashing) {
    case "bool":
      return 1;
    case "int":
    case "uint":
      return 4;
    case "string":
    case "bytes":
      return stringBytes;
    default:
      return POINTER_BYTES;
  }
}
