// The stream format of sets and dictionaries: a count, then each key with its value.
import { noKey } from "../elements/no-key.ts";
import type { Block, Position, Schema } from "../sharing/block.ts";
import type { ByteReader, ByteWriter } from "./bytes.ts";

export function writeItems(writer: ByteWriter, block: Block | undefined, order: Iterable<Position>): void {
  if (!block) return writer.uint32(0);
  const { keyType, valueType } = block.schema;
  const [keyCodec, valueCodec] = [
    keyType === noKey ? undefined : keyType.requireCodec(),
    valueType?.requireCodec(),
  ];
  writer.uint32(block.size);
  for (const at of order) {
    keyCodec?.write(writer, block.keyAt(at));
    valueCodec?.write(writer, block.valueAt(at));
  }
}

/** Lends the items to `use`, but only if the stream holds them all. */
export function readItems<K, V>(
  reader: ByteReader,
  { keyType, valueType }: Schema<K, V>,
  use: (keys: K[], values: V[]) => void,
): void {
  const [keyCodec, valueCodec] = [keyType.requireCodec(), valueType?.requireCodec()];
  const count = reader.uint32("the number of items");
  reader.expect(count * (keyCodec.leastBytes + (valueCodec?.leastBytes ?? 0)), `a list of ${count} items`);
  const [keys, values]: [K[], V[]] = [[], []];
  try {
    while (keys.length < count) {
      keys.push(keyCodec.read(reader));
      if (valueCodec) values.push(valueCodec.read(reader));
    }
    use(keys, values);
  } finally {
    for (const key of keys) keyType.release?.(key);
    for (const value of values) valueType?.release?.(value);
  }
}
