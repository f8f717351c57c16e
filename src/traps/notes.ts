import type { Run } from "../timeline/run.ts";
import * as containerJudges from "./container-judges.ts";
import { Inquiry, type Judge } from "./inquiry.ts";
import type { TrapNote } from "./note.ts";
import * as pointerJudges from "./pointer-judges.ts";
import type { Sighting, Sign } from "./sightings.ts";

const JUDGES: Record<Sign, Judge> = { ...containerJudges, ...pointerJudges };
/** A later write would clear these, so only a run that has finished proves them. */
const UNTIL_WRITTEN = new Set<Sign>(["inserted", "copied"]);
const NO_NOTES: readonly TrapNote[] = [];

const verdicts = new WeakMap<Sighting, TrapNote | undefined>();
const latest = new WeakMap<Run, { length: number; notes: readonly TrapNote[] }>();

/** The traps that a run has shown so far, in the order of their steps: one note for each trap and line. */
export function trapNotes(run: Run | undefined): readonly TrapNote[] {
  if (!run || run.lookout.sightings.all.size === 0) return NO_NOTES;
  const known = latest.get(run);
  if (known?.length === run.length) return known.notes;
  const notes = collect(run);
  latest.set(run, { length: run.length, notes });
  return notes;
}

function collect(run: Run): TrapNote[] {
  const finished = run.kinds.has("finish");
  const notes = new Map<string, TrapNote>();
  const notedSites = new Set<string>();
  let inquiry: Inquiry | undefined;
  for (const sighting of run.lookout.sightings.all) {
    const { sign, site, position } = sighting;
    // The call that is still being recorded cannot be judged yet.
    const isSettled = finished || (!UNTIL_WRITTEN.has(sign) && hasMovedOn(run, position));
    if (!isSettled || notedSites.has(`${sign} ${site}`)) continue;
    if (!verdicts.has(sighting)) verdicts.set(sighting, judge(sighting, (inquiry ??= new Inquiry(run))));
    const note = verdicts.get(sighting);
    if (!note) continue;
    notedSites.add(`${sign} ${site}`);
    if (!notes.has(`${note.trap} ${note.line}`)) notes.set(`${note.trap} ${note.line}`, note);
  }
  return withoutEchoes([...notes.values()], run).sort((a, b) => a.position - b.position);
}

function hasMovedOn(run: Run, position: number): boolean {
  return run.kinds.has("fail") || (run.statements.at(-1) ?? 0) > position;
}

function judge(sighting: Sighting, inquiry: Inquiry): TrapNote | undefined {
  const finding = JUDGES[sighting.sign](sighting, inquiry.voiceAt(sighting.position), inquiry);
  if (!finding) return undefined;
  const { trap, happened, cure, position = sighting.position } = finding;
  const span = finding.site ?? inquiry.run.program.sites[sighting.site];
  return { trap, happened, cure, position, span, line: span.start.line };
}

/** A `find` that left its end behind has also copied in vain. One note says both. */
function withoutEchoes(notes: TrapNote[], { program: { sites, suspects } }: Run): TrapNote[] {
  const finds = new Set<unknown>();
  for (const { trap, span } of notes) {
    const compares = trap === "find-end" && suspects[sites.findIndex((site) => site === span)]?.compares;
    if (compares) finds.add(sites[compares.find]);
  }
  return notes.filter(({ trap, span }) => trap !== "begin" || !finds.has(span));
}
