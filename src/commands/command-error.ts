/** Why the command bar cannot write a line, in words for its user. */
export class CommandError extends Error {
  constructor(
    message: string,
    /** The field that is at fault, if one is. */
    readonly field?: "key" | "value",
  ) {
    super(message);
  }
}
