/** Thrown inside the compiler for a snippet that it cannot accept. The message is for the snippet's author. */
export class Refusal extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export const TOO_DEEP = "This code is nested too deeply. Split it into smaller statements or functions.";

export const alreadyDeclared = (name: string): string => `"${name}" is already declared in this scope.`;
