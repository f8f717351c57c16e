import { ElementType } from "./element-type.ts";

class NoKey extends ElementType<unknown> {
  readonly name = "void";
  readonly hashing = "open";
  readonly expects = "nothing";
  override readonly primitive = true;

  accepts(value: unknown): boolean {
    return value === undefined;
  }

  equals(): boolean {
    return true;
  }

  create(): undefined {
    return undefined;
  }

  copy(): undefined {
    return undefined;
  }
}

/** @internal The key type of a sequence's block, whose items are values. */
export const noKey: ElementType<unknown> = new NoKey();
