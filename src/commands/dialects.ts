// How each class says insert, find and remove. `c` is the container's name; the other arguments are code.

export interface Dialect {
  /** What the first field holds. */
  readonly asks: "key" | "item";
  /** Whether a key has a value, or may go without. */
  readonly value?: "needed" | "optional";
  insert(c: string, key: string, value?: string): string;
  /** An expression, whose result is printed. */
  find(c: string, key: string): string;
  remove(c: string, key: string): string;
  /** Where removing takes no item, this says which one goes. */
  readonly removes?: string;
  /** Set where `find` takes an index in place of an item. */
  readonly findsIndex?: true;
  /** Set for a class without `copy()`. */
  readonly uncopyable?: true;
  /** The names that `find` and `remove` need from the class's module. */
  readonly needs?: { readonly module: string; readonly name: string };
}

const call =
  (member: string) =>
  (c: string, ...parts: (string | undefined)[]): string =>
    `${c}.${member}(${parts.filter((part) => part !== undefined).join(", ")})`;

const SET: Dialect = { asks: "key", insert: call("insert"), find: call("contains"), remove: call("remove") };
const MAP: Dialect = { ...SET, value: "needed", find: call("value") };
const MULTI: Dialect = { ...MAP, find: call("values") };
const LIST: Dialect = {
  asks: "item",
  insert: call("append"),
  find: call("indexOf"),
  remove: call("removeOne"),
};
const QT3_LIST: Dialect = { ...LIST, find: call("findIndex"), remove: call("remove") };

/** Taking from an empty container is an error in every edition. */
const taking = (member: string, removes: string): Pick<Dialect, "remove" | "removes"> => ({
  remove: (c) => `if (!${c}.isEmpty()) ${c}.${member}()`,
  removes,
});

const DIALECTS: Readonly<Record<string, Dialect>> = {
  QSet: SET,
  QHash: MAP,
  QMap: MAP,
  QMultiHash: MULTI,
  QMultiMap: MULTI,
  QCache: { ...MAP, find: call("object"), uncopyable: true },
  HashTable: { ...SET, value: "optional", uncopyable: true },
  QList: LIST,
  QVector: LIST,
  QVarLengthArray: LIST,
  QLinkedList: { ...LIST, find: call("contains") },
  QStack: { ...LIST, insert: call("push"), ...taking("pop", "the top") },
  QQueue: { ...LIST, insert: call("enqueue"), ...taking("dequeue", "the head") },
  QContiguousCache: {
    ...LIST,
    find: call("containsIndex"),
    findsIndex: true,
    ...taking("removeFirst", "the first"),
  },
  QValueList: QT3_LIST,
  QValueStack: { ...QT3_LIST, insert: call("push"), ...taking("pop", "the top") },
  QValueVector: {
    ...LIST,
    find: (c, item) => `!qFind(${c}.constBegin(), ${c}.constEnd(), ${item}).equals(${c}.constEnd())`,
    ...taking("pop_back", "the last"),
    needs: { module: "bucketscope/qt3", name: "qFind" },
  },
  TMultiHash: { ...MAP, find: call("searchOptional"), uncopyable: true },
  TList: {
    ...LIST,
    find: (c, item) => `${c}.findEntry(${item}).hasValue()`,
    remove: call("remove"),
    uncopyable: true,
  },
  TArrayList: { ...LIST, remove: (c, item) => `${c}.remove(${c}.indexOf(${item}))`, uncopyable: true },
  TMultiArray: {
    asks: "item",
    insert: (c, item) => `${c}.append(1);\n${c}.value(${c}.length() - 1).append(${item})`,
    find: call("valueOptional"),
    findsIndex: true,
    remove: (c) => `${c}.remove(${c}.length() - 1)`,
    removes: "the last row",
    uncopyable: true,
  },
};

export function dialectOf(className: string): Dialect | undefined {
  return Object.hasOwn(DIALECTS, className) ? DIALECTS[className] : undefined;
}
