// The two shapes of a Java-style iterator over a sequence.
import type { Sequence } from "../sequences/sequence.ts";
import { borrowValue, readValue, writeValue } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { JavaEditor, JavaReader, WALKS_A_COPY } from "./java-keyed.ts";
import { refuseToWrite } from "./refusals.ts";

export abstract class SequenceReader<Source, T> extends JavaReader<Source, T, T, unknown, T, "both"> {
  /** @internal */
  protected item(cursor: Cursor<unknown, T>): T {
    return readValue(cursor);
  }
}

export abstract class SequenceEditor<Source, T> extends JavaEditor<Source, T, T, unknown, T, "both"> {
  /** The stored item last jumped over or inserted. O(1). Never detaches. */
  value(): T {
    return borrowValue(this.gap.requireCurrent());
  }

  /** Replaces the item last jumped over or inserted, if any. O(1). Never detaches. */
  setValue(value: T): void {
    const current = this.gap.current();
    if (current) writeValue(current, value);
  }

  /** Adds an item here, and stands after it. O(n) in an array, O(1) in a linked list. Detaches if the container has been copied since. */
  insert(value: T): void {
    this.gap.insert((container, before) => (container as Sequence<T>).putBefore(before, [value]));
  }

  /** @internal */
  protected item(cursor: Cursor<unknown, T>): T {
    return borrowValue(cursor);
  }
}

refuseToWrite(SequenceReader, "setValue", WALKS_A_COPY);
refuseToWrite(SequenceReader, "insert", WALKS_A_COPY);
