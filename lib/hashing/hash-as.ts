import type { Composite } from "../elements/composite.ts";
import type { ElementType } from "../elements/element-type.ts";
import { hashByRuntimeType, type HashFunctions } from "./runtime-type.ts";

/** Hashes a value that `type` has accepted. */
export function hashAs<T, H>(functions: HashFunctions<H>, value: T, type: ElementType<T>, seed: H): H {
  switch (type.hashing) {
    case "int":
      return functions.int(value as number, seed);
    case "string":
      return functions.string(value as string, seed);
    case "uint":
      return functions.uint(value as number, seed);
    case "bool":
      return functions.int(Number(value), seed);
    case "qint64":
      return functions.qint64(value as bigint, seed);
    case "double":
      return functions.double(value as number, seed);
    case "bytes":
      return functions.bytes(value as Uint8Array, seed);
    case "composite":
      return functions.composite(value as Composite, seed);
    case "own":
    case "open":
      return hashByRuntimeType(functions, value, seed, type.hashing === "own");
  }
}
