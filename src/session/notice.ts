/** Something to tell about a link, a file or a draft, as opposed to a run. */
export interface Notice {
  readonly kind: "problem" | "news";
  readonly message: string;
  /** What could be read of a damaged link's source. */
  readonly recovered?: string;
}
