declare module "virtual:worker-source" {
  /** `worker.ts` and everything it imports, as the text of one classic script. */
  const source: string;
  export default source;
}
