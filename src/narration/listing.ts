/** A few lines of pseudocode. Leading spaces indent. */
export interface Listing {
  readonly lines: readonly string[];
}

/** One line of a listing, to be lit. */
export interface Line {
  readonly listing: Listing;
  readonly index: number;
}

/** Makes a listing from a heading and named lines, and returns each line under its name. */
export function listing<Name extends string>(
  heading: string,
  lines: Record<Name, string>,
): Record<Name, Line> {
  const whole = { lines: [heading, ...Object.values<string>(lines).map((line) => `  ${line}`)] };
  const named = Object.keys(lines).map((name, index) => [name, { listing: whole, index: index + 1 }]);
  return Object.fromEntries(named) as Record<Name, Line>;
}
