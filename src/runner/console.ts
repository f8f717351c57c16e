import { AS_OUTPUT, cut, describe } from "./describe.ts";

type Print = (text: string, isError: boolean) => void;

function show(value: unknown): string {
  return typeof value === "string" ? value : describe(value, AS_OUTPUT);
}

/** One line, as `console.log` makes it: `%s` and its kin in a first string take the values that follow. */
function format([first, ...rest]: unknown[], count: number): string {
  if (count === 0) return "";
  const head =
    typeof first === "string" && rest.length > 0
      ? first.replace(/%[sdifoOc%]/g, (specifier) => {
          if (specifier === "%%") return "%";
          if (rest.length === 0) return specifier;
          const value = rest.shift();
          return specifier === "%c"
            ? ""
            : show(specifier === "%i" && typeof value === "number" ? Math.trunc(value) : value);
        })
      : show(first);
  return cut([head, ...rest.map(show)].join(" "), AS_OUTPUT.length);
}

/** The snippet's `console`, whose lines become steps. Members that it does not replace stay the engine's. */
export function makeConsole(print: Print): Console {
  const log = (...values: unknown[]): void => print(format(values, values.length), false);
  const error = (...values: unknown[]): void => print(format(values, values.length), true);
  const assert = (holds?: unknown, ...values: unknown[]): void => {
    if (!holds) error(values.length > 0 ? "Assertion failed:" : "Assertion failed", ...values);
  };
  const own = { log, info: log, debug: log, dir: log, table: log, group: log, warn: error, error, assert };
  return Object.assign(Object.create(console) as Console, own);
}
