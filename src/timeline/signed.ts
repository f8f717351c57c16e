/** A number with a proper minus sign. */
export function signed(figure: number | bigint | string): string {
  return String(figure).replace(/^-/, "−");
}
