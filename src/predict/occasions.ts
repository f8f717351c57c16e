// Goes through a recorded run, and notes each place where a question could be asked.
import { Need } from "../../lib/trace/array-cells.ts";
import { BLOCK, ENTITY, HANDLE, Kind, Role, type Address } from "../../lib/trace/cells.ts";
import { CHAINED } from "../../lib/trace/chained-cells.ts";
import { Resize } from "../../lib/trace/steps.ts";
import { RULES, SLOTTED } from "../../lib/trace/textbook-cells.ts";
import type { Run } from "../timeline/run.ts";
import { Scene } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import type { Step, StepKind } from "../timeline/step.ts";
import { hashIn, isOwnHome, tableOf } from "./hashing.ts";
import type { Occasion, Topic } from "./question.ts";

/** How many steps after its diagnosis a repair has rotated, if it does. */
const LONGEST_REPAIR = 2;
/** A call with one of these changes which block a container has, and is no plain read or write. */
const REPOINTING: readonly StepKind[] = ["share", "release", "move", "swap", "allocate", "beginCopy"];
const WRITING: readonly StepKind[] = [
  "link",
  "unlink",
  "place",
  "openHole",
  "addValue",
  "overwrite",
  "attach",
  "cutOut",
  "putItem",
  "dropItem",
  "newNode",
  "freeNode",
];

interface Call {
  readonly start: number;
  readonly method: number;
  readonly receiver: Address;
  /** Whether the snippet writes it as a call. */
  readonly written: boolean;
  /** The receiver's block, with its ref and size, before the call. */
  readonly block: Address;
  readonly ref: number;
  readonly size: number;
  /** Where each kind of step first occurs in it. */
  readonly first: Map<StepKind, number>;
}

class Scout {
  readonly found: Occasion[] = [];
  readonly #scene: Scene;
  #position = 0;
  #call: Call | undefined;
  /** The questions of the search under way. They go if it finds its key, since the stage shows where that is. */
  #search: Occasion[] = [];
  #searchStart = 0;
  /** Whether the insertion under way has made its table grow. */
  #grown = false;
  readonly #named = new Set<Address>();
  /** The containers that have shared a block at some time. Only of those is a detach worth asking about. */
  readonly #sharers = new Set<Address>();

  constructor(private readonly run: Run) {
    this.#scene = new Scene(run.texts);
    while (this.#position < run.length) {
      run.flip(this.#position, ++this.#position, this.#scene, () => {});
      const step = run.stepAt(this.#position) as Step;
      this.#enterCall(step);
      this.#lookAtSearch(step);
      this.#lookAtGrowth(step);
      this.#lookAtSharing(step);
      if (step.kind === "diagnose") this.#lookAtRepair(step.block);
      if (run.endsCall(this.#position)) this.#leaveCall();
    }
  }

  #here(topic: Topic, block: Address, happens: boolean, at = this.#position - 1): Occasion {
    return { topic, block, happens, at, reveal: this.#position };
  }

  #enterCall(step: Step): void {
    const scene = this.#scene;
    const [method, receiver] = [scene.read(ROOT.method), scene.read(ROOT.receiver)];
    if (!method) return;
    // A call that threw has no last step.
    if (this.#call?.method !== method || this.#call.receiver !== receiver) {
      const before = this.#beforeThisStep(() => {
        const block = receiver && scene.read(receiver + HANDLE.block);
        return {
          block,
          ref: block && scene.read(block + BLOCK.ref),
          size: block && scene.read(block + BLOCK.size),
        };
      });
      const written = scene.read(ROOT.call) > 0;
      this.#call = { start: this.#position, method, receiver, written, ...before, first: new Map() };
    }
    if (!this.#call.first.has(step.kind)) this.#call.first.set(step.kind, this.#position);
  }

  #beforeThisStep<Result>(look: () => Result): Result {
    const flip = (): void => this.run.flip(this.#position - 1, this.#position, this.#scene, () => {});
    flip();
    const result = look();
    flip();
    return result;
  }

  #leaveCall(): void {
    const call = this.#call;
    this.#endSearch();
    this.#call = undefined;
    this.#grown = false;
    if (!call?.written) return;
    const { start, block, first } = call;
    const add = (topic: Topic, happens: boolean, reveal: number, about = block): void =>
      void this.found.push({ topic, happens, reveal, block: about, at: start - 1 });

    const detach = this.run.stepAt(first.get("mustDetach") ?? 0);
    if (detach?.kind === "mustDetach")
      return add("detach", true, first.get("mustDetach") ?? start, detach.block);
    if (!block || REPOINTING.some((kind) => first.has(kind))) return;
    if (this.#sharers.has(call.receiver) && (call.ref > 1 || WRITING.some((kind) => first.has(kind))))
      add("detach", false, start);

    const [moved, put] = [first.get("mustReallocate"), first.get("mustSlide") ?? first.get("putItem")];
    const growth = this.run.stepAt(moved ?? 0);
    if (call.size === 0) return;
    if (moved && growth?.kind === "mustReallocate") {
      if (growth.block === block && growth.reason <= Need.roomAtFront) add("grow", true, moved);
    } else if (put && this.#scene.read(block + ENTITY.kind) === Kind.array) add("grow", false, put);
  }

  #endSearch(): void {
    for (const occasion of this.#search) this.found.push(occasion);
    this.#search = [];
  }

  #lookAtSearch(step: Step): void {
    if (step.kind === "hash" || step.kind === "home" || step.kind === "hashToSlot") {
      this.#endSearch();
      this.#searchStart = this.#position;
      const next = this.run.stepAt(this.#position + 1)?.kind;
      if (this.#needsReducing(step, step.block))
        this.#search.push(this.#here("bucket", step.block, next === "compare" || next === "probe"));
    } else if ((step.kind === "probeKey" || step.kind === "probeSlot") && step.turn > 0) {
      this.#search.push(this.#here("bucket", step.block, true));
    } else if (step.kind === "hashAgain" || (step.kind === "relink" && !this.#rulesOf(step.block))) {
      if (this.#needsReducing(step, step.block)) this.found.push(this.#here("bucket", step.block, false));
    }
    if ("equal" in step && step.equal) this.#search = [];
  }

  /** The question gives the hash, which must not be its answer. */
  #needsReducing(step: Step, block: Address): boolean {
    const hash = hashIn(step, this.#scene);
    return hash !== undefined && !isOwnHome(hash, tableOf(block, this.#scene));
  }

  #rulesOf(block: Address): Address {
    const kind = this.#scene.read(block + ENTITY.kind);
    if (kind === Kind.probingTable) return 0;
    return this.#scene.read(block + (kind === Kind.slotTable ? SLOTTED.rules : CHAINED.rules));
  }

  #lookAtGrowth(step: Step): void {
    if (step.kind === "mustRehash" || step.kind === "mustResize" || step.kind === "mustRehashSlots") {
      this.#grown = step.reason === Resize.grow;
      if (this.#grown) this.found.push(this.#here("grow", step.block, true));
    } else if (step.kind === "link" || step.kind === "place" || step.kind === "fillSlot") {
      const rules = this.#rulesOf(step.block);
      const canGrow = !rules || this.#scene.read(rules + RULES.maxLoad) !== 0;
      if (!this.#grown && canGrow && this.#scene.read(step.block + BLOCK.size) > 1)
        this.found.push(this.#here("grow", step.block, false, this.#whereItWouldGrow(step.kind)));
      this.#grown = false;
    }
  }

  /** The position just before the rehash that this insertion did not need. */
  #whereItWouldGrow(kind: StepKind): number {
    const scene = this.#scene;
    const [method, type] = [scene.textAt(ROOT.method), scene.textAt(scene.read(ROOT.receiver) + HANDLE.type)];
    // Where keys may repeat, Qt 5 makes room before it searches.
    const isMulti = method === "insertMulti" || (type.startsWith("QMultiHash") && method !== "replace");
    if (kind === "link" && isMulti) return this.#searchStart - 1;
    return this.#position - (this.run.stepAt(this.#position - 1)?.kind === "growSpan" ? 2 : 1);
  }

  #lookAtSharing(step: Step): void {
    const scene = this.#scene;
    if (step.kind === "share" && step.block) this.#sharers.add(step.handle).add(step.source);
    if (step.kind === "swing") {
      if (step.ref > 0) this.found.push(this.#here("ref", step.original, true));
    } else if (step.kind === "share" || step.kind === "release") {
      const role = scene.read(step.handle + HANDLE.role);
      const isVisible = role !== Role.working && (role !== Role.stored || step.kind === "share");
      if (step.block && isVisible && this.#sharers.has(step.handle))
        this.found.push(this.#here("ref", step.block, true));
    } else if (step.kind === "bind" && scene.read(step.target + ENTITY.kind) === Kind.handle) {
      const block = scene.read(step.target + HANDLE.block);
      const isAlias =
        this.#named.has(step.target) && this.run.stepAt(this.#position - 1)?.kind === "statement";
      const canShare = /^Q(?!Cache|VarLength)/.test(scene.textAt(step.target + HANDLE.type));
      if (block && isAlias && canShare) this.found.push(this.#here("ref", block, false));
      this.#named.add(step.target);
    }
  }

  /** It is asked before the diagnosis, whose caption and pseudocode name the node. */
  #lookAtRepair(block: Address): void {
    const at = this.#position - 1;
    // The caption of a first rotation announces the second.
    if (this.run.stepAt(at)?.kind === "rotate") return;
    for (let reveal = at + 2; reveal <= this.#position + LONGEST_REPAIR; reveal++) {
      const kind = this.run.stepAt(reveal)?.kind;
      if (kind === "rotate")
        return void this.found.push({ topic: "rotate", block, happens: true, at, reveal });
      if (kind !== "recolour") break;
    }
    this.found.push(this.#here("rotate", block, false));
  }
}

export function occasionsIn(run: Run): Occasion[] {
  return new Scout(run).found.sort((a, b) => a.at - b.at);
}
