/** The base of every error that a container throws. The container is unchanged when one arrives. */
export class ContainerError extends Error {
  override name = "ContainerError";
}

/** An iterator or `entry` reference was used after it died, or with a container that it does not belong to. */
export class InvalidIteratorError extends ContainerError {
  override name = "InvalidIteratorError";
}

/** An item was asked for where there is none: at the end, or before the first. */
export class OutOfRangeError extends ContainerError {
  override name = "OutOfRangeError";
}

/** A container or a Java-style iterator was used after it was disposed. */
export class DisposedError extends ContainerError {
  override name = "DisposedError";
}

/** A key or value does not fit the element type, or its class lacks a method that the container needs. */
export class ElementTypeError extends ContainerError {
  override name = "ElementTypeError";
}

/** An argument other than a key or value makes no sense, such as a negative size. */
export class InvalidArgumentError extends ContainerError {
  override name = "InvalidArgumentError";
}

/** Something tried to write through a read-only view or a const iterator. */
export class ReadOnlyError extends ContainerError {
  override name = "ReadOnlyError";
}

/** An element's own method, such as `hash` or `equals`, tried to change the container that was calling it. */
export class ReentrancyError extends ContainerError {
  override name = "ReentrancyError";
}

/** A stream is cut short or damaged. Its read position stays where it was. */
export class StreamError extends ContainerError {
  override name = "StreamError";
}
