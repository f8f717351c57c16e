// The traps that lie in a call on a container.
import { HANDLE } from "../../lib/trace/cells.ts";
import { code } from "../narration/markup.ts";
import { plural, shorten } from "../narration/voice.ts";
import { fieldOf } from "../timeline/step.ts";
import { framesAt } from "../timeline/variables.ts";
import { familyOf, lastingOwners, spell, type Judge } from "./inquiry.ts";

const CONST_TWINS: Partial<Record<string, string>> = {
  begin: "constBegin",
  rbegin: "crbegin",
  keyValueBegin: "constKeyValueBegin",
  find: "constFind",
};
const ARRAY_TWINS: Partial<Record<string, string>> = { first: "constFirst", last: "constLast" };
const LONGEST_LIST = 48;

export const inserted: Judge = ({ site }, voice, inquiry) => {
  const [call, { step }] = [inquiry.suspectAt(site), voice.playhead];
  if (!call) return undefined;
  const [node, size] = [fieldOf(step, "node"), voice.size(fieldOf(step, "block"))];
  return {
    trap: "entry",
    happened: `${spell(call)} is only read, but ${voice.key(node)} was missing, so it was inserted with a default value. ${voice.Handle(voice.receiver)} grew from ${size - 1} to ${plural(size, "item")}.`,
    cure: `Write ${spell(call, "value")}, which never inserts, or ask ${spell(call, "contains")}.`,
  };
};

export const copied: Judge = ({ site }, voice, inquiry) => {
  const [call, { step }] = [inquiry.suspectAt(site), voice.playhead];
  if (!call || step?.kind !== "swing") return undefined;
  const [other] = lastingOwners(step.original, voice);
  const size = voice.size(step.block);
  if (!other || size === 0) return undefined;
  const isArray = /^Q(List|Vector|Stack|Queue)$/.test(familyOf(step.handle, voice));
  const twin = CONST_TWINS[call.method] ?? (isArray ? ARRAY_TWINS[call.method] : undefined);
  const cure = twin ? spell(call, twin) : spell({ ...call, receiver: `qAsConst(${call.receiver})` });
  const ends = twin && /begin$/i.test(twin) ? ", and take the end by its const name too" : "";
  return {
    trap: "begin",
    happened: `${spell(call)} gives write access, and ${voice.handle(step.handle)} shared its block with ${voice.handle(other)}. So it copied ${plural(size, "item")}, and nothing was ever written.`,
    cure: `Write ${cure}, which never detaches${ends}.`,
  };
};

export const skipped: Judge = ({ site, position, subject }, _, inquiry) => {
  const [call, end] = [inquiry.suspectAt(site), inquiry.endOfCall(position)];
  if (!call?.risingIndex || !end) return undefined;
  const voice = inquiry.voiceAt(end);
  // In Qt 3, remove() takes a value.
  if (call.method === "remove" && familyOf(subject, voice).startsWith("QValue")) return undefined;
  if (!/^(removeAt|takeAt|remove)$/.test(call.method)) return undefined;
  const variables = framesAt(voice.playhead, 8).frames.flatMap((frame) => frame.variables);
  const index = Number(variables.findLast(({ name }) => name === call.risingIndex)?.text);
  if (!(index < voice.size(voice.scene.read(subject + HANDLE.block)))) return undefined;
  return {
    trap: "remove-in-walk",
    position: end,
    happened: `${spell(call)} made the next item the one at index ${index}, and the loop goes on with ${code(call.risingIndex)} = ${index + 1}. That item is never looked at.`,
    cure: `Write ${code(`${call.risingIndex}--`)} after the removal, or walk from the back.`,
  };
};

export const lostWrite: Judge = ({ site, position, subject }, before, inquiry) => {
  const write = inquiry.suspectAt(site);
  const source = inquiry.suspectAt(write?.writesTo);
  if (!write || !source || before.cast.namesOf(subject).some(({ text }) => text !== write.receiver))
    return undefined;
  // A copy from the snippet's own function that gets a name may be meant as one.
  if (source.method !== "value" && !write.receiver.endsWith(")")) return undefined;
  const [member, parameters] = [write.method, shorten(write.parameters)];
  const hasEntry = source.method === "value" && source.receiver && !source.parameters.includes(",");
  return {
    trap: "by-value",
    position: inquiry.endOfCall(position),
    happened: `${spell(source)} returns a copy. ${code(`${member}(${parameters})`)} changed only that copy, which nothing looks at again. The stored container is as it was.`,
    cure: hasEntry
      ? `Write ${spell(source, "entry", `.value.${member}(${parameters})`)}, or store the copy back.`
      : "Write to the stored container itself, or store the copy back.",
  };
};

export const lostArrayWrite: Judge = ({ site }, voice, inquiry) => {
  const source = inquiry.suspectAt(site);
  const write = inquiry.suspectAt(source?.lostWrite);
  // A write to a variable makes no step, so it may never run.
  if (!source || !write?.receiver.endsWith(")")) return undefined;
  return {
    trap: "by-value",
    happened: `${spell(source)} returns a new list. ${code(`${write.method}()`)} changes only that list, which is then dropped. ${voice.Handle(voice.receiver)} stays as it was.`,
    cure: `Keep the list in a variable, or call a member of ${voice.handle(voice.receiver)} itself.`,
  };
};

export const ordered: Judge = ({ site }, voice, inquiry) => {
  const [call, { step }] = [inquiry.suspectAt(site), voice.playhead];
  const family = familyOf(voice.receiver, voice);
  const size = voice.size(voice.scene.read(voice.receiver + HANDLE.block));
  if (!call || step?.kind !== "result" || size < 2 || !/^Q(Hash|MultiHash|Set)$/.test(family))
    return undefined;
  const gave = step.value
    ? `gave ${shorten(voice.scene.text(step.value), LONGEST_LIST)}`
    : `starts at any one of ${plural(size, "item")}`;
  const use =
    call.ordered === "searched"
      ? "A binary search needs it sorted"
      : "The comparison holds for one order only";
  const list = { ...call, method: call.method === "values" || family === "QSet" ? "values" : "keys" };
  return {
    trap: "order",
    happened: `${spell(call)} ${gave}: the order of the buckets, which changes with the seed and the table's size. ${use}.`,
    cure: `Sort ${spell(list)} before you use it, or keep the items in a map.`,
  };
};
