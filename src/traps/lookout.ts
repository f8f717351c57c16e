import { BLOCK, HANDLE, NODE, type Address } from "../../lib/trace/cells.ts";
import { WORK } from "../../lib/trace/steps.ts";
import type { Program } from "../compiler/program.ts";
import type { Scene } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import { fieldOf, type Step, type StepKind, type StepOf } from "../timeline/step.ts";
import { Sightings, type Sighting } from "./sightings.ts";
import type { Suspect } from "./suspect.ts";

/** Steps that leave a block's items as they are. Any other counts as a write, so a new kind raises no false alarm. */
const READING = new Set<StepKind>([
  ...WORK.comparisons,
  ...(["visit", "point", "reachItem", "hash", "miss", "home", "wrap", "freeBucket", "bound"] as const),
  ...([
    "reachEnd",
    "olderValue",
    "share",
    "release",
    "move",
    "free",
    "beginAlgorithm",
    "endAlgorithm",
  ] as const),
]);
const PRIMITIVE = /^(-?\d|"|true$|false$|undefined$)/;
const MOST_WATCHED = 4096;

/** Watches the steps of a run as they arrive. It only notes where to look: `notes.ts` decides, and finds the words. */
export class Lookout {
  readonly sightings = new Sightings();
  /** Nodes that a read inserted and blocks that a read copied. A write to one shows that it was wanted after all. */
  readonly #unwritten = new Map<Address, Sighting>();
  /** By site: the block that a `find` last left, and the container that a call last returned by value. */
  readonly #leftBlocks = new Map<number, StepOf<"swing">>();
  readonly #returned = new Map<number | string, Address>();
  readonly #hasSuspects: boolean;
  #deadPointer: Address = 0;
  #copiedPrimitive = false;

  constructor(private readonly program: Program) {
    this.#hasSuspects = Object.keys(program.suspects).length > 0;
  }

  observe(step: Step, scene: Scene, position: number): void {
    const deadPointer = scene.read(ROOT.deadPointer);
    if (deadPointer !== this.#deadPointer) {
      this.#deadPointer = deadPointer;
      // A refusal is no step, so it arrives with the next one.
      this.#sightAt(scene.read(ROOT.deadPointerSite) - 1, "deadPointer", position - 1, deadPointer);
    }
    if (step.kind === "statement") return;
    if (step.kind === "overwrite" && scene.read(step.block + BLOCK.ref) > 1)
      this.#sightAt(scene.read(ROOT.site) - 1, "sharedWrite", position);
    if (!this.#hasSuspects) return;
    if (this.#unwritten.size > 0) this.#lookForWrite(step, scene);
    const site = scene.read(ROOT.call) - 1;
    const suspect = site < 0 ? undefined : this.program.suspects[site];
    if (!suspect) return;
    if (suspect.use) this.#duringRead(step, scene, position, site, suspect);
    this.#duringCall(step, scene, position, site, suspect);
  }

  #sightAt(site: number, sign: Sighting["sign"], position: number, subject?: Address): void {
    if (this.program.sites[site]) this.sightings.add(sign, position, site, subject);
  }

  #duringRead(step: Step, scene: Scene, position: number, site: number, { use, method }: Suspect): void {
    const holdsPrimitive = (node: Address): boolean =>
      !scene.read(node + NODE.value) || PRIMITIVE.test(scene.textAt(node + NODE.value));
    if (method === "entry") {
      if (step.kind !== "link" && step.kind !== "place" && step.kind !== "attach") return;
      if (use === "read" || holdsPrimitive(step.node))
        this.#watch(step.node, this.sightings.add("inserted", position, site));
    } else if (step.kind === "beginCopy") {
      this.#copiedPrimitive = true;
    } else if (step.kind === "copyNode") {
      this.#copiedPrimitive &&= holdsPrimitive(step.node);
    } else if (step.kind === "swing" && (use === "read" || this.#copiedPrimitive)) {
      this.#watch(step.block, this.sightings.add("copied", position, site));
    }
  }

  #duringCall(step: Step, scene: Scene, position: number, site: number, suspect: Suspect): void {
    const { sightings } = this;
    const receiver = scene.read(ROOT.receiver);
    if (suspect.writesTo !== undefined && receiver) {
      const source = this.program.suspects[suspect.writesTo]?.method ?? "";
      // Each copy is sighted once, at the first step of the write.
      for (const key of [suspect.writesTo, source]) {
        if (this.#returned.get(key) !== receiver) continue;
        this.#returned.delete(key);
        sightings.add("lostWrite", position, site, receiver);
      }
    }
    switch (step.kind) {
      case "swing":
        if (suspect.isCompared) this.#leftBlocks.set(site, step);
        return;
      case "dropItem":
      case "freeNode":
        if (suspect.risingIndex) sightings.add("skipped", position, site, receiver);
        return;
      case "share":
      case "create":
        if (!receiver) return;
        if (suspect.returnedBy) this.#returned.set(suspect.returnedBy, step.handle);
        if (suspect.lostWrite !== undefined && suspect.method === "value")
          this.#returned.set(site, step.handle);
        return;
      case "result":
        if (suspect.compares) {
          const left = this.#leftBlocks.get(suspect.compares.find);
          if (left) sightings.add("staleEnd", position, site, left.original);
          this.#leftBlocks.delete(suspect.compares.find);
        }
        if (!receiver) return;
        if (suspect.ordered) sightings.add("ordered", position, site);
        if (suspect.lostWrite !== undefined && /^(keys|values)$/.test(suspect.method))
          sightings.add("lostArrayWrite", position, site);
    }
  }

  #watch(record: Address, sighting: Sighting | undefined): void {
    if (sighting && this.#unwritten.size < MOST_WATCHED) this.#unwritten.set(record, sighting);
    else this.sightings.withdraw(sighting);
  }

  #lookForWrite(step: Step, scene: Scene): void {
    if (step.kind === "copyNode") {
      const sighting = this.#unwritten.get(step.originalNode);
      if (sighting) this.#watch(step.node, sighting);
    }
    if (step.kind === "overwrite" || step.kind === "changed") this.#written(step.node);
    // A stored container that gets a block, or its first item.
    if (step.kind === "allocate" || step.kind === "share" || step.kind === "newNode") {
      const handle = fieldOf(step, "handle") || scene.read(ROOT.receiver);
      if (handle) this.#written(scene.read(handle + HANDLE.holderNode));
    }
    if (!READING.has(step.kind)) this.#written(fieldOf(step, "block"));
  }

  #written(record: Address): void {
    this.sightings.withdraw(this.#unwritten.get(record));
    this.#unwritten.delete(record);
  }
}
