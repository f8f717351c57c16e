import { expect } from "vitest";
import { inspect } from "../containers/inspect.ts";
import type { AnyContainer } from "../sharing/signature.ts";

type ErrorClass = new (message: string) => Error;

/** The call must throw this error with this in its message, and leave `unchanged` as they were. */
export function expectRefusal(
  call: () => unknown,
  errorClass: ErrorClass,
  message: string | RegExp,
  ...unchanged: AnyContainer[]
): void {
  const snapshot = () => unchanged.map((container) => inspect(container, { deep: true }));
  const before = snapshot();
  let thrown: unknown;
  try {
    call();
  } catch (error) {
    thrown = error;
  }
  expect(thrown, String(call)).toBeInstanceOf(errorClass);
  expect((thrown as Error).message).toMatch(message);
  expect(snapshot()).toEqual(before);
}

export function refOf(container: AnyContainer): number {
  return inspect(container).ref;
}

/** Calls a member that the types would not allow, as a snippet can. */
export function callUntyped(object: object, member: PropertyKey, ...parameters: unknown[]): unknown {
  return Reflect.apply(Reflect.get(object, member), object, parameters);
}
