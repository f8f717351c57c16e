import type * as t from "@babel/types";
import type { Site } from "../../compiler/program.ts";
import { endOf, startOf } from "../../compiler/syntax/tree.ts";
import { REMOVERS, type Suspect, type Suspects } from "../suspect.ts";
import { lostWriteTo, returnerOf } from "./lost-writes.ts";
import { orderNeededBy } from "./order.ts";
import { Outline, calleeName, isLoop, receiverOf, type Call } from "./outline.ts";
import { itemUse, iteratorUse, referenceUse } from "./reads.ts";
import { comparisonsOf, risingIndexOf } from "./walks.ts";

const LONGEST_TEXT = 80;

const JUDGES = [
  [/^entry$/, referenceUse],
  [/^(begin|rbegin|keyValueBegin|find)$/, iteratorUse],
  [/^(first|last|front|back|top|head)$/, itemUse],
] as const;

/** Picks out the calls that may show a trap, by what the text does with their results. */
export function findSuspects(root: t.Program, source: string, sites: readonly Site[]): Suspects {
  const outline = new Outline(root, source);
  const ids = new Map(sites.map(({ kind, from, to }, id) => [`${kind} ${from} ${to}`, id]));
  const siteOf = (call: Call): number => ids.get(`call ${startOf(call)} ${endOf(call)}`) ?? -1;
  const quote = (...nodes: (t.Node | undefined)[]): string =>
    nodes.map((node) => outline.text(node).slice(0, LONGEST_TEXT).replace(/\s+/g, " ")).join(", ");
  const suspects: Record<number, Suspect> = {};

  function add(call: Call, facts: Partial<Suspect>): void {
    if (!Object.values(facts).some((fact) => fact !== undefined)) return;
    const text = {
      receiver: quote(receiverOf(call)),
      method: calleeName(call),
      parameters: quote(...call.arguments.slice(0, 3)),
    };
    suspects[siteOf(call)] = { ...text, ...suspects[siteOf(call)], ...facts };
  }

  for (const call of outline.calls) {
    const name = calleeName(call);
    const use = JUDGES.find(([names]) => names.test(name))?.[1](call, outline);
    if (use !== "idle") add(call, { use });
    if (REMOVERS.test(name) && outline.ancestorsOf(call).some(isLoop))
      add(call, { inLoop: true, risingIndex: risingIndexOf(call, outline) });
    if (name === "find") {
      for (const [equals, end] of comparisonsOf(call, outline)) {
        add(call, { isCompared: true });
        add(equals, { compares: { find: siteOf(call), end } });
      }
    }
    if (/^(copy|value)$/.test(name)) add(call, { returnedBy: returnerOf(call, outline) });
    const write = lostWriteTo(call, outline);
    if (write) {
      add(write, { writesTo: siteOf(call) });
      add(call, { lostWrite: siteOf(write) });
    }
    if (/^(keys|values|begin|cbegin|constBegin|keyBegin)$/.test(name))
      add(call, { ordered: orderNeededBy(call, outline) });
  }
  return suspects;
}
