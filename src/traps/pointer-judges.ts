// The traps that lie in an iterator or reference that was kept too long.
import { BLOCK, ENTITY, Kind, NODE, POINTER, PointerStyle } from "../../lib/trace/cells.ts";
import { code } from "../narration/markup.ts";
import { shorten, type Voice } from "../narration/voice.ts";
import { isDead, itemAt } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import { familyOf, lastingOwners, spell, type Judge } from "./inquiry.ts";
import { REMOVERS } from "./suspect.ts";

export const sharedWrite: Judge = (_, voice) => {
  const { scene, playhead } = voice;
  const { step } = playhead;
  if (step?.kind !== "overwrite") return undefined;
  const owners = lastingOwners(step.block, voice).filter((owner) => /plain|stored/.test(scene.roleOf(owner)));
  if (owners.length < 2 || step.old === scene.read(step.node + NODE.value)) return undefined;
  const pointers = voice.cast.pointers.filter((at) => itemAt(scene, at) === step.node && !isDead(scene, at));
  const kind = voice.method === "value" ? "reference" : "iterator";
  const name = pointers.length === 1 ? voice.nameOf(pointers[0]) : undefined;
  return {
    trap: "shared-iterator",
    happened: `${name ?? `The ${kind}`} is older than the copy, and a write through it never detaches. So ${voice.label(step.old)} became ${voice.value(step.node)} in both ${voice.handle(owners[0])} and ${voice.handle(owners[1])}.`,
    cure: `Take the ${kind} after ${code("copy()")}: the container then detaches first.`,
  };
};

export const staleEnd: Judge = ({ site, subject: left }, voice, inquiry) => {
  const { scene } = voice;
  const compares = inquiry.suspectAt(site)?.compares;
  const find = inquiry.suspectAt(compares?.find);
  const end = voice.cast.pointers.findLast((at) =>
    voice.cast.namesOf(at).some(({ text }) => text === compares?.end),
  );
  if (!find || !end || itemAt(scene, end) || scene.read(end + POINTER.loose)) return undefined;
  if (scene.read(end + POINTER.block) !== left) return undefined;
  return {
    trap: "find-end",
    happened: `${spell(find)} detached, but ${voice.nameOf(end)} is still the end of ${voice.block(left)}. The two can never be equal, so even a missing key looks found.`,
    cure: `Write ${spell(find, "constFind")}, which never detaches, or take the end after ${code("find()")}.`,
  };
};

function callText({ playhead: { call, run }, method }: Voice): string {
  return code(call ? shorten(run.source.slice(call.from, call.to).replace(/\s+/g, " "), 40) : `${method}()`);
}

const deadReference: Judge = ({ position, subject: pointer }, atUse, inquiry) => {
  const { scene } = atUse;
  const [block, node] = [POINTER.block, POINTER.node].map((cell) => scene.read(pointer + cell));
  const isStillStored = scene.read(node + NODE.alive) && scene.read(block + BLOCK.ref) > 0;
  if (scene.read(block + ENTITY.kind) !== Kind.probingTable || !isStillStored) return undefined;
  const [name, key] = [atUse.nameOf(pointer) ?? "The reference", atUse.key(node)];
  const death = inquiry.deathBefore(position, pointer);
  const voice = death ? inquiry.voiceAt(death) : undefined;
  const line = voice?.playhead.statement?.start.line;
  const killer = voice && line ? `${callText(voice)} on line ${line}` : "a change to the table";
  return {
    trap: "dead-reference",
    happened: `${name} referred to the value of ${key}, until ${killer} moved that item. A Qt 6 hash keeps its items in the table; in Qt 5 the reference would have lived.`,
    cure: `Call ${code(`entry(${key})`)} again after any insertion or removal, or keep the value itself.`,
  };
};

const brokenWalk: Judge = ({ site, position, subject: pointer }, atUse, inquiry) => {
  const name = atUse.nameOf(pointer) ?? "the iterator";
  const isJavaStyle = atUse.scene.read(pointer + POINTER.style) === PointerStyle.between;
  const death = inquiry.deathBefore(position, pointer);
  if (!death) return undefined;
  const voice = inquiry.voiceAt(death);
  const { call } = voice.playhead;
  const use = inquiry.run.program.sites[site];
  const removal = inquiry.suspectAt(voice.scene.read(ROOT.call) - 1);
  if (!call || !REMOVERS.test(voice.method) || !(removal?.inLoop || use.kind === "turn")) return undefined;
  // Pascal's containers have other members to remove with.
  if (!voice.receiver || !familyOf(voice.receiver, voice).startsWith("Q")) return undefined;
  const it = shorten(voice.cast.namesOf(pointer).at(-1)?.text ?? "it");
  const owner = shorten(removal?.receiver ?? voice.cast.namesOf(voice.receiver).at(-1)?.text ?? "container");
  return {
    trap: "remove-in-walk",
    position: death,
    site: call,
    happened: `${callText(voice)} killed ${name} in the middle of its walk, and line ${use.start.line} went on to use it. In C++ that is undefined behaviour.`,
    cure: isJavaStyle
      ? `Remove through the iterator itself: ${code(`${it}.remove()`)}.`
      : `Write ${code(`${it} = ${owner}.erase(${it})`)}, and call ${code("next()")} only where nothing was removed.`,
  };
};

export const deadPointer: Judge = (sighting, voice, inquiry) => {
  const isReference = voice.scene.read(sighting.subject + POINTER.style) === PointerStyle.reference;
  return (isReference ? deadReference : brokenWalk)(sighting, voice, inquiry);
};
