// The sentences for what the snippet itself does.
import { ENTITY, HANDLE, Kind, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { LIBRARY_STEPS, WORK } from "../../lib/trace/steps.ts";
import type { Site } from "../compiler/program.ts";
import { directivesOf } from "../lessons/directives.ts";
import type { Playhead } from "../timeline/playhead.ts";
import { itemAt } from "../timeline/scene.ts";
import { NAME } from "../timeline/snippet-cells.ts";
import type { StepKind } from "../timeline/step.ts";
import { storedName } from "../timeline/stored-name.ts";
import { framesAt } from "../timeline/variables.ts";
import { listing } from "./listing.ts";
import { code, plainText } from "./markup.ts";
import { plural, shorten, type Narration, type Narrators, type Voice } from "./voice.ts";

const RUN = listing("run the snippet:", {
  statement: "run each statement, and each turn of a loop:",
  call: "  a call gives back its result",
  name: "  a variable is a name, and copies nothing",
  print: "  console.log writes to the console",
  scope: "at a scope's end, dispose its using variables",
  end: "stop at the end, or at an uncaught error",
});

const LONGEST_CODE = 60;
const LONGEST_COMMENT = 700;
const LONGEST_TALLY = 2000;

export const BEFORE_THE_START: Narration = {
  title: "Ready to run",
  reason: "Nothing has happened yet. Press Play, or go step by step with the arrows.",
  line: RUN.statement,
};

export const NOTHING_TO_TELL: Narration = { title: "", reason: "", line: RUN.statement };

/** The `//` comment that stands right above a statement, which is its author's reason for it. */
function commentAbove(source: string, site: Site): string | undefined {
  const start = Math.max(0, site.from - LONGEST_COMMENT);
  // A line that is cut short cannot be told from a comment.
  const lines = source
    .slice(start, site.from)
    .split(/\r\n?|\n/)
    .slice(start > 0 ? 1 : 0);
  if (lines.pop()?.trim() !== "") return undefined;
  const comment = lines.slice(lines.findLastIndex((line) => !line.trim().startsWith("//")) + 1);
  const directives = directivesOf(source).lines;
  const prose = comment.filter((_, index) => !directives.has(site.start.line - comment.length + index));
  return prose.map((line) => line.trim().replace(/^\/+\s*/, "")).join(" ") || undefined;
}

function valuesIn(site: Site, voice: Voice): string {
  const values = new Map<number, string>();
  for (const frame of framesAt(voice.playhead, 8).frames) {
    for (const { id, name, text, target } of frame.variables) {
      if (site.mentions.includes(id) && !target && !/[[{]/.test(text[0]))
        values.set(id, `${code(name)} is ${shorten(text)}`);
    }
  }
  return [...values.values()].slice(0, 4).join(", ");
}

function statement(site: Site, voice: Voice): Narration {
  const { source, program } = voice.playhead.run;
  const { line } = site.start;
  if (site.kind === "dispose") {
    const name = code(program.variables[site.mentions[0]]?.name ?? "a variable");
    return {
      title: `The scope of ${name} ends`,
      reason: `${name} was declared with using, so it is disposed here, as C++ would run its destructor.`,
      line: RUN.scope,
    };
  }
  const values = valuesIn(site, voice);
  if (site.kind === "turn") {
    return {
      title: `Line ${line}: a turn of the loop begins`,
      reason: values ? `Now ${values}.` : "Its body runs next.",
      line: RUN.statement,
    };
  }
  return {
    title: `Line ${line}: ${code(shorten(source.slice(site.from, site.to).replace(/\s+/g, " "), LONGEST_CODE))}`,
    reason: commentAbove(source, site) ?? (values ? `This runs next. Here ${values}.` : "This runs next."),
    line: RUN.statement,
  };
}

function bindPointer(name: string, pointer: Address, voice: Voice): Pick<Narration, "title" | "reason"> {
  const [style, block] = [POINTER.style, POINTER.block].map((cell) => voice.scene.read(pointer + cell));
  const node = itemAt(voice.scene, pointer);
  if (!node) {
    const reason = block
      ? `That is past the last item of ${voice.block(block)}: there is nothing to read there.`
      : "The container has no block, so its beginning is its end.";
    return { title: `${name} is at the end`, reason };
  }
  if (style === PointerStyle.between) {
    return {
      title: `${name} stands before ${voice.key(node)}`,
      reason: "A Java-style iterator stands between items, and next() jumps over one.",
    };
  }
  return {
    title:
      style === PointerStyle.reference
        ? `${name} refers to ${voice.hasKey(node) ? "the value of " : ""}${voice.key(node)}`
        : `${name} points at ${voice.item(node)}`,
    reason: `It points into ${voice.block(block)}, not at the container, so it stays there if the container detaches.`,
  };
}

function bindHandle(
  name: string,
  record: Address,
  handle: Address,
  voice: Voice,
): Pick<Narration, "title" | "reason"> {
  const stored = storedName(handle, voice.scene, voice.cast);
  if (stored)
    return {
      title: `${name} refers to ${code(shorten(stored))}`,
      reason: "It is the stored container itself, so nothing is copied and ref does not change.",
    };
  const other = voice.cast.namesOf(handle).find(({ address }) => address !== record);
  if (other) {
    return {
      title: `${name} is a second name for ${code(other.text) === name ? `the caller's ${name}` : code(shorten(other.text))}`,
      reason:
        "It is the very same container, so nothing is copied and ref does not change. Only copy() makes another.",
    };
  }
  const block = voice.scene.read(handle + HANDLE.block);
  const holds = block
    ? `It points at ${voice.block(block)}, which holds ${plural(voice.size(block), "item")}.`
    : "It has no block yet.";
  return {
    title: `The container gets the name ${name}`,
    reason: voice.isImplicitlyShared(handle) ? `A container is only a pointer. ${holds}` : holds,
  };
}

/** The kinds of the library's steps in the call now ending, last first, and whether those are all of them. */
function stepsOfCall({ run, position }: Playhead): { kinds: StepKind[]; complete: boolean } {
  const kinds: StepKind[] = [];
  let at = position - 1;
  for (; at > 0 && !run.endsCall(at) && position - at < LONGEST_TALLY; at--) {
    // A user's `hash` or `equals` puts statements in between.
    const kind = run.stepAt(at)?.kind;
    if (kind && kind in LIBRARY_STEPS) kinds.push(kind);
  }
  return { kinds, complete: position - at < LONGEST_TALLY };
}

function resultReason(voice: Voice): string {
  const { method, receiver, scene, playhead } = voice;
  const last = playhead.run.stepAt(playhead.position - 1);
  if (
    last?.kind === "miss" ||
    last?.kind === "freeBucket" ||
    (last?.kind === "checkCandidate" && !last.equal)
  ) {
    return method === "value"
      ? "The key is missing, so this is the default. Reading never inserts a key."
      : "The key is missing, so no item was touched.";
  }
  if (receiver && !scene.read(receiver + HANDLE.block))
    return `${voice.Handle(receiver)} has no block, so there is nothing to look through.`;
  const { kinds, complete } = stepsOfCall(playhead);
  const counted: readonly StepKind[] = WORK.comparisons;
  const comparisons = kinds.filter((kind) => counted.includes(kind)).length;
  const size = receiver ? plural(voice.size(scene.read(receiver + HANDLE.block)), "item") : "";
  if (complete && comparisons > 0 && size)
    return `That took ${plural(comparisons, "comparison")}. The container holds ${size}.`;
  if (kinds.includes("visit") && size) return `That took a walk through the container, which holds ${size}.`;
  if (complete && kinds.length === 0) return "That needed no search, and changed no container.";
  return "The call is over, and the snippet goes on from here.";
}

function printed(text: string): string {
  const line = shorten(text.replace(/\s+/g, " ").trim(), LONGEST_CODE);
  return line ? code(line) : "an empty line";
}

export const SNIPPET_NARRATORS: Narrators<
  "statement" | "result" | "print" | "bind" | "unbind" | "finish" | "fail"
> = {
  statement: ({ site }, voice) => statement(voice.playhead.run.program.sites[site], voice),

  result({ value }, voice) {
    const owner = voice.nameOf(voice.receiver);
    const call = code(`${owner ? `${plainText(owner)}.` : ""}${voice.method}()`);
    const title = value
      ? `${call} returns ${shorten(voice.scene.text(value).replace(/^\[\w*Iterator, \w*Iterator\]$/, "two iterators"), LONGEST_CODE)}`
      : `Call ${call}`;
    return { title, reason: resultReason(voice), line: RUN.call };
  },

  print: ({ text }, voice) => ({
    title: `Print ${printed(voice.scene.text(text))}`,
    reason: "The Console tab shows all output up to this step.",
    line: RUN.print,
  }),

  bind({ name, target }, voice) {
    const text = code(shorten(voice.scene.textAt(name + NAME.text)));
    const kind = voice.scene.read(target + ENTITY.kind);
    const isPointer = kind === Kind.pointer;
    if (kind === Kind.stream)
      return {
        title: `The stream gets the name ${text}`,
        reason: `It holds ${plural(voice.size(target), "byte")}.`,
        line: RUN.name,
      };
    return {
      ...(isPointer ? bindPointer(text, target, voice) : bindHandle(text, name, target, voice)),
      line: RUN.name,
    };
  },

  unbind({ name, target }, voice) {
    const text = code(shorten(voice.scene.textAt(name + NAME.text)));
    return { title: `The name ${text} goes away`, reason: unbindReason(text, target, voice), line: RUN.name };
  },

  finish(_, voice) {
    // The snippet asks for an algorithm, and does not cause it.
    const episodes = [...voice.playhead.run.marksByEpisode].filter(([name]) => name !== "algorithm");
    const counts = episodes.map(([name, { length }]) =>
      plural(length, name, name.endsWith("h") ? `${name}es` : undefined),
    );
    const caused = counts.length > 0 ? `It caused ${new Intl.ListFormat("en-GB").format(counts)}. ` : "";
    return {
      title: "The snippet has finished",
      reason: `${caused}Step back to look again, or change the code.`,
      line: RUN.end,
    };
  },

  fail: () => ({
    title: "The snippet stops with an error",
    reason: "Nothing caught it. Step back to see how it came to this.",
    line: RUN.end,
  }),
};

function unbindReason(name: string, target: Address, voice: Voice): string {
  const { scene } = voice;
  const other = voice.nameOf(target);
  if (other === name)
    return `That was the name in this call only. The caller has its own ${name} for the same thing.`;
  if (other) return `The same thing is still known as ${other}.`;
  if (scene.read(target + ENTITY.kind) === Kind.pointer)
    return "An iterator or reference owns no item, so the items are as they were.";
  if (scene.read(target + ENTITY.kind) === Kind.stream) return "The stream goes with it.";
  if (scene.read(target + HANDLE.disposed)) return "Its container has been disposed already.";
  if (!scene.read(target + HANDLE.block)) return "Its container has no block, so nothing is left behind.";
  return "Losing a name does not dispose a container: it still counts in ref. Declare it with using to end it with its scope.";
}
