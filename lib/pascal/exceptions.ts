import { ContainerError, OutOfRangeError } from "../errors.ts";

/** A TMultiHash was searched for a key that it lacks, or its iterator was read past the last entry. */
export class EKeyNotExistsException extends ContainerError {
  override name = "EKeyNotExistsException";
}

/** A TList's iterator was read or written through while at no node. */
export class EValueNotExistsException extends OutOfRangeError {
  override name = "EValueNotExistsException";
}

/** An index, or an iterator, lies outside a TArrayList or TMultiArray. */
export class EIndexOutOfRangeException extends OutOfRangeError {
  override name = "EIndexOutOfRangeException";
}
