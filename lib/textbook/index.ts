// The hash table of an exercise sheet.
export * from "../index.ts";
export { QByteArray, QString, bool, double, int, qint64, uint } from "../elements/built-in.ts";
export type { ElementType, TypeSpec } from "../elements/element-type.ts";
export { ProbeCycleError, TableFullError, ZeroStepError } from "../structures/slots/dead-ends.ts";
export { HashTable, type HashTableLayout } from "./hash-table.ts";
export type { HashTableOptions } from "./options.ts";
