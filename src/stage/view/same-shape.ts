/** Compares shapes, and the plain objects and arrays in them, by value. Pixels are compared by identity. */
export function isSameShape(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isComposite(a) || !isComposite(b)) return false;
  for (const name in a) if (!isSameShape(a[name], b[name])) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

function isComposite(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
}
