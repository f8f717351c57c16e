/** The header of a hash table. During a rehash there are two bucket counts, the old one first. */
export function tableFigures(size: number, keys: number, counts: readonly number[]): string[] {
  if (counts.length === 0) return [`size ${size}`, "no buckets"];
  return [
    `size ${size}`,
    counts.length > 1 ? `buckets ${counts.join(" → ")}` : `${counts[0]} buckets`,
    `load ${counts.map((count) => (keys / count).toFixed(2)).join(" → ")}`,
  ];
}

export function keyCount(keys: number): string {
  return keys === 1 ? "1 key" : `${keys} keys`;
}
