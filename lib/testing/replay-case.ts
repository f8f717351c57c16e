// Repeats a recorded case through an edition's public names, and throws at the first difference.
import { deepStrictEqual, throws } from "node:assert";
import { inspect } from "../index.ts";
import type { RecordedCase, RecordedStep, RecordedValue } from "./recorded-case.ts";

type Members = Record<string, unknown>;

export function replayCase(recorded: RecordedCase, edition: Members): void {
  const replay = new Replay(recorded, edition);
  if ("qSetGlobalQHashSeed" in edition) call(edition, "qSetGlobalQHashSeed", [recorded.seed ?? 0]);
  recorded.steps.forEach((step, index) => {
    try {
      replay.check(step);
    } catch (cause) {
      throw new Error(`Step ${index}, ${step.op}: ${(cause as Error).message}`, { cause });
    }
  });
}

class Replay {
  readonly #names = new Map<string, unknown>();

  constructor(
    private readonly recorded: RecordedCase,
    private readonly edition: Members,
  ) {}

  check(step: RecordedStep): void {
    if (step.throws) {
      throws(() => this.#perform(step), { name: step.throws });
    } else {
      const result = this.#perform(step);
      if (Array.isArray(step.as))
        step.as.forEach((name, at) => this.#names.set(name, (result as unknown[])[at]));
      else if (step.as) this.#names.set(step.as, result);
      if (step.result !== undefined) deepStrictEqual(result, this.#decode(step.result));
    }
    for (const [name, fields] of Object.entries(step.state ?? {})) {
      const actual = inspect(this.#names.get(name) as never) as Members;
      for (const [field, value] of Object.entries(fields))
        deepStrictEqual({ [field]: actual[field] }, { [field]: this.#decode(value) });
    }
  }

  #perform(step: RecordedStep): unknown {
    const args = (step.args ?? []).map((value) => this.#decode(value));
    if (step.on !== undefined) {
      const target = this.#names.get(step.on) as Members;
      if (step.op === "get") return target.value;
      return step.op === "set" ? (target.value = args[0]) : call(target, step.op, args);
    }
    if (step.op !== "new" && step.op !== "from") return call(this.edition, step.op, args);
    const Class = this.#exported(step.class ?? this.recorded.class) as Members &
      (new (...args: unknown[]) => unknown);
    const types = (step.types ?? this.recorded.types).map((name) => this.#exported(name));
    return step.op === "new" ? new Class(...types, ...args) : call(Class, "from", [args[0], ...types]);
  }

  #decode(value: RecordedValue): unknown {
    if (Array.isArray(value)) return value.map((item) => this.#decode(item));
    if (value === null || typeof value !== "object") return value;
    if ("$" in value) return this.#names.get(value.$);
    if ("big" in value) return BigInt(value.big);
    if ("num" in value) return Number(value.num);
    if ("hex" in value) return Uint8Array.from(Buffer.from(value.hex, "hex"));
    if ("export" in value) return this.#exported(value.export);
    if ("below" in value) return (item: number) => item < value.below;
    if ("order" in value) return (a: number, b: number) => b < a;
    throw new Error(`unknown value ${JSON.stringify(value)}`);
  }

  #exported(name: string): unknown {
    if (!(name in this.edition)) throw new Error(`the edition does not export ${name}`);
    return this.edition[name];
  }
}

function call(target: Members, name: string, args: unknown[]): unknown {
  const member = target[name];
  if (typeof member !== "function") throw new Error(`there is no ${name}()`);
  return member.apply(target, args);
}
