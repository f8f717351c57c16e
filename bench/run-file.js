// Measures one file of rows: `run-file.js FILE [OPTIONS]`. The table goes to stdout, and progress to stderr.
import { measure, SIZES } from "./harness.js";
import { parseOptions } from "./options.js";
import { cellsOf, markdownTable } from "./table.js";

const [file, ...args] = process.argv.slice(2);
const options = parseOptions(args);
/** @type {import("./harness.js").RowFile} */
const { title, rows, warmUp, tidyUp } = await import(`./rows/${file}`);

const chosen = rows.filter(({ name, against }) =>
  options.words.every((word) => `${file} ${name} ${against}`.toLowerCase().includes(word)),
);
if (chosen.length > 0) {
  await warmUp?.();
  const results = [];
  for (const row of chosen) {
    for (const size of options.size ? [options.size] : (row.sizes ?? SIZES)) {
      const result = { row, size, ...(await measure(row, size, options.rounds)) };
      console.error(`  ${cellsOf(result).join("  ")}`);
      results.push(result);
    }
  }
  await tidyUp?.();
  console.log(`### ${title}\n\n${markdownTable(results)}\n`);
  process.send?.(results.length);
}
