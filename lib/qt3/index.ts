// The value containers of Qt 3.3.
export * from "../common.ts";
export { qHeapSort } from "../algorithms/heap-sort.ts";
export { qCount, qFind } from "../algorithms/scanning.ts";
export { QValueList, QValueStack } from "./qvaluelist.ts";
export { QValueVector } from "./qvaluevector.ts";
