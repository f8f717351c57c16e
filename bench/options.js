import { parseArgs } from "node:util";
import { Failure } from "../scripts/failure.js";

const USAGE = "usage: npm run bench -- [WORD ...] [--size N] [--rounds N]";

/**
 * A row runs if each word is part of its file's name, its own name or what it is compared with.
 *
 * @param {string[]} args
 * @returns {{ words: string[], size?: number, rounds?: number }}
 */
export function parseOptions(args) {
  const { values, positionals } = parse(args);
  return {
    words: positionals.map((word) => word.toLowerCase()),
    size: count(values.size),
    rounds: count(values.rounds),
  };
}

/** @param {string[]} args */
function parse(args) {
  try {
    const options = /** @type {const} */ ({ size: { type: "string" }, rounds: { type: "string" } });
    return parseArgs({ args, options, allowPositionals: true });
  } catch {
    throw new Failure(USAGE);
  }
}

/** @param {string | undefined} text */
function count(text) {
  if (text === undefined) return undefined;
  if (!/^[1-9]\d*$/.test(text)) throw new Failure(USAGE);
  return Number(text);
}
