// The stream format of every container: a count, then each item, or each key with its value.
import { noKey } from "../elements/no-key.ts";
import type { Block, Position, Schema } from "../sharing/block.ts";
import { Meaning } from "../trace/stream-cells.ts";
import type { ByteReader, ByteWriter } from "./bytes.ts";

export function writeItems(writer: ByteWriter, block: Block | undefined, order: Iterable<Position>): void {
  writer.depth++;
  writer.uint32(block?.size ?? 0, Meaning.count);
  if (block) {
    const { keyType, valueType } = block.schema;
    const keyCodec = keyType === noKey ? undefined : keyType.requireCodec();
    const valueCodec = valueType?.requireCodec();
    for (const at of order) {
      writer.part = valueCodec ? Meaning.key : Meaning.item;
      keyCodec?.write(writer, block.keyAt(at));
      writer.part = keyCodec ? Meaning.value : Meaning.item;
      valueCodec?.write(writer, block.valueAt(at));
    }
  }
  writer.depth--;
}

/** Lends the items to `use`, but only if the stream holds them all. */
export function readItems<K, V>(
  reader: ByteReader,
  { keyType, valueType }: Schema<K, V>,
  use: (keys: K[], values: V[]) => void,
): void {
  const [keyCodec, valueCodec] = [keyType.requireCodec(), valueType?.requireCodec()];
  reader.depth++;
  const count = reader.uint32("the number of items", Meaning.count);
  reader.expect(count * (keyCodec.leastBytes + (valueCodec?.leastBytes ?? 0)), `a list of ${count} items`);
  const [keys, values]: [K[], V[]] = [[], []];
  try {
    while (keys.length < count) {
      reader.part = valueCodec ? Meaning.key : Meaning.item;
      keys.push(keyCodec.read(reader));
      reader.part = Meaning.value;
      if (valueCodec) values.push(valueCodec.read(reader));
    }
    reader.depth--;
    use(keys, values);
  } finally {
    for (const key of keys) keyType.release?.(key);
    for (const value of values) valueType?.release?.(value);
  }
}
