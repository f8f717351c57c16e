// Reads a textbook table from the scene, for both its picture and its captions.
import type { Address } from "../../lib/trace/cells.ts";
import { Collisions, PROBE, RULES, SLOTS, SLOTTED } from "../../lib/trace/textbook-cells.ts";
import type { Scene } from "./scene.ts";

export interface Probe {
  readonly slot: number;
  readonly turn: number;
}

/** The last `limit` probes of the block's latest search, in their order. */
export function probesOf(scene: Scene, block: Address, limit: number): Probe[] {
  const probes: Probe[] = [];
  for (
    let at = scene.read(block + SLOTTED.probe);
    at && probes.length < limit;
    at = scene.read(at + PROBE.previous)
  )
    probes.push({ slot: scene.read(at + PROBE.slot), turn: scene.read(at + PROBE.turn) });
  return probes.reverse();
}

/** A node, 0 or `TOMBSTONE`. */
export function heldIn(scene: Scene, slots: Address, slot: number): number {
  return scene.read(slots + SLOTS.cells + slot) | 0;
}

export function ruleName(scene: Scene, rules: Address): string {
  const collisions = scene.read(rules + RULES.collisions);
  if (collisions === Collisions.double) return "double hashing";
  return collisions === Collisions.quadratic ? "quadratic probing" : "linear probing";
}

/** What probe `i` adds to the home slot, such as `+ 2 × 3`. `i` and `step` are figures or names. */
export function offsetOf(scene: Scene, rules: Address, i: string, step: string): string {
  const collisions = scene.read(rules + RULES.collisions);
  if (collisions === Collisions.double) return `+ ${i} × ${step.startsWith("−") ? `(${step})` : step}`;
  const term = (cell: number, power: string): string[] => {
    const factor = Number(scene.textAt(rules + cell));
    if (!factor) return [];
    return [`${factor < 0 ? "−" : "+"} ${Math.abs(factor) === 1 ? "" : `${Math.abs(factor)} × `}${power}`];
  };
  return [...term(RULES.c1, i), ...term(RULES.c2, `${i}²`)].join(" ");
}
