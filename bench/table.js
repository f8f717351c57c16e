// Figures as a Markdown table.

/** @typedef {{ row: import("./harness.js").Row, size: number } & import("./harness.js").Figures} Result */

const HEADINGS = ["work", "against", "size", "ours", "theirs", "ratio", "target", "result"];

/** @param {number} figure */
function rounded(figure) {
  return figure.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

/** @param {Result} result */
export function cellsOf({ row, size, ours, theirs, ratio }) {
  const { name, against, target, unit = "ns" } = row;
  return [
    name,
    against,
    size.toLocaleString("en-US"),
    `${rounded(ours)} ${unit}`,
    `${rounded(theirs)} ${unit}`,
    ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2),
    target === undefined ? "" : String(target),
    target === undefined ? "" : ratio <= target ? "met" : "**missed**",
  ];
}

/**
 * Padded as Prettier would, so that it can be pasted into the docs.
 *
 * @param {Result[]} results
 */
export function markdownTable(results) {
  const body = results.map(cellsOf);
  const widths = HEADINGS.map((heading, at) =>
    Math.max(heading.length, ...body.map((row) => row[at].length)),
  );
  return [HEADINGS, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`)
    .join("\n");
}
