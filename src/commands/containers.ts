// The containers that a line at the end of a snippet could use, read from its run.
import { ENTITY, HANDLE, Kind, NODE, type Address } from "../../lib/trace/cells.ts";
import { endOfCode } from "../timeline/destination.ts";
import { Playhead } from "../timeline/playhead.ts";
import type { Run } from "../timeline/run.ts";
import { fieldOf } from "../timeline/step.ts";
import { framesAt } from "../timeline/variables.ts";
import { dialectOf, type Dialect } from "./dialects.ts";
import { OPEN, parseType, type TypeName } from "./element-types.ts";

export interface Target {
  readonly name: string;
  readonly className: string;
  readonly dialect: Dialect;
  readonly keyType: TypeName;
  readonly valueType: TypeName;
}

const MOST_FRAMES = 40;
/** How many steps back a key is looked for, where the types were left open. */
const MOST_STEPS_BACK = 5000;

export function containersOf(run: Run): Target[] {
  const playhead = new Playhead(run);
  playhead.seek(endOfCode(run));
  const { scene } = playhead;
  const topLevel = framesAt(playhead, MOST_FRAMES).frames.find(({ scope }) => scope.kind === "module");
  return (topLevel?.variables ?? []).flatMap(({ name, text, target }) => {
    if (!target || scene.read(target + ENTITY.kind) !== Kind.handle || scene.read(target + HANDLE.disposed))
      return [];
    const { name: className, elements } = parseType(text);
    const dialect = dialectOf(className);
    if (!dialect) return [];
    const keyType = elements.at(0) ?? typeInUse(playhead, scene.read(target + HANDLE.block), className);
    return [{ name, className, dialect, keyType, valueType: elements.at(1) ?? OPEN }];
  });
}

/** A hash function or an ordering takes one kind of key, so new keys are to be like those before. */
function typeInUse({ run, scene, position }: Playhead, block: Address, className: string): TypeName {
  const isTextbook = className === "HashTable";
  const named = (name: string): TypeName => ({ name, elements: [] });
  for (let at = position; block && at > Math.max(0, position - MOST_STEPS_BACK); at--) {
    const step = run.stepAt(at);
    const node = fieldOf(step, "block") === block ? fieldOf(step, "node") : 0;
    const label = node ? scene.textAt(node + NODE.key) || scene.textAt(node + NODE.value) : "";
    if (label.startsWith('"')) return named("QString");
    if (/^-?\d+n$/.test(label)) return named("qint64");
    if (/^-?\d/.test(label)) return named(isTextbook && /^-?\d+$/.test(label) ? "whole" : "double");
  }
  if (/HashTable<string|charCodeAt|codePointAt|hashString/.test(run.source)) return named("QString");
  return isTextbook ? named("whole") : OPEN;
}
