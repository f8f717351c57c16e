// The sentences for implicit sharing, which is the same in every structure.
import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import { Copying } from "../../lib/trace/steps.ts";
import { listing } from "./listing.ts";
import { orderingOf } from "./orderings.ts";
import { capitalise, plural, type Narrators, type Voice } from "./voice.ts";

const LIFE = listing("a container is a pointer to a counted block:", {
  create: "new: point at no block",
  allocate: "first write: allocate a block, with ref 1",
  share: "copy, assign: point at the same block, ref + 1",
  move: "move, swap: hand the pointer over",
  release: "dispose, clear: let go of the block, ref − 1",
  free: "  if ref is 0: free it and its items",
});

const DETACH = listing("detach(), before any write:", {
  check: "if ref > 1, the block is shared:",
  allocate: "  allocate a new block",
  copy: "  copy each item into it",
  swing: "  point at the new block; old ref − 1",
  write: "go on with the write",
});

const INLINE = listing("a QVarLengthArray has slots inside itself:", {
  create: "new: use those, and allocate nothing",
  leave: "when they are too few: move to the heap",
});

const hasInlineSlots = (handle: Address, voice: Voice): boolean =>
  voice.typeOf(handle).startsWith("QVarLengthArray");

const SHARE_REASONS = {
  plain: (source: string) => `Copying ${source} copies one pointer and no item.`,
  loop: (source: string) => `Like Qt's foreach, the loop walks a copy of ${source}.`,
  iterator: (source: string) => `A read-only Java-style iterator holds a copy of ${source}.`,
  working: (source: string) =>
    `The call walks a copy of ${source}, so that its own changes cannot upset the walk.`,
  stored: (source: string) => `The stored container is a shared copy of ${source}.`,
};

/** Calls that detach although the snippet may only mean to read. */
const MAY_WRITE =
  /^(begin|end|rbegin|rend|find|equal_range|keyValue(Begin|End)|entry|first|last|lowerBound|upperBound|new QMutable.*|toFront|toBack|front|back|top|head|fromLast|at|data)$/;

function whyDetach(voice: Voice): string {
  const { method } = voice;
  if (method === "detach") return "detach() asks for a block of its own";
  return MAY_WRITE.test(method)
    ? `${method}() gives write access, which must not reach`
    : `${method}() writes, which must not change`;
}

function whatIsCopied(copying: number, original: Address, voice: Voice): string {
  const [block, items] = [voice.block(original), plural(voice.size(original), "item")];
  switch (copying) {
    case Copying.resized:
      return `It has its new size from the start, and will get a copy of the ${items} of ${block}.`;
    case Copying.without:
      return `It will get a copy of only those items of ${block} that are to stay.`;
    case Copying.merged:
      return `It will get a copy of the other map first, and then the ${items} of ${block} are merged in.`;
    default:
      return `It has the shape of ${block}, and will get a copy of its ${items}.`;
  }
}

function whyNow(block: Address, node: Address, voice: Voice): string {
  const inner = voice.cast.nested.find((handle) => voice.scene.read(handle + HANDLE.holderNode) === node);
  if (inner && voice.isImplicitlyShared(inner))
    return "The container in it is only a pointer, so its own block is not copied.";
  const [owner] = voice.cast.handles.filter((handle) => voice.scene.read(handle + HANDLE.pending) === block);
  return voice.isImplicitlyShared(owner ?? voice.receiver)
    ? "This is the cost that sharing put off."
    : "This class shares nothing, so a copy is made at once.";
}

/** Whether the next thing to happen is that this handle gets a block. */
function allocatesNext(handle: Address, { playhead: { run, position } }: Voice): boolean {
  const next = run.stepAt(position + 1);
  return (next?.kind === "allocate" || next?.kind === "chooseCapacity") && next.handle === handle;
}

function newOwner(handle: Address, voice: Voice): string {
  return voice.nameOf(handle) ?? (voice.scene.roleOf(handle) === "plain" ? "The copy" : voice.Handle(handle));
}

export const SHARING_NARRATORS: Narrators<
  | "create"
  | "allocate"
  | "share"
  | "release"
  | "free"
  | "move"
  | "swap"
  | "mustDetach"
  | "beginCopy"
  | "copyNode"
  | "swing"
  | "abandonCopy"
> = {
  create: ({ handle }, voice) => ({
    title: `Make an empty ${voice.typeOf(handle)}`,
    reason: hasInlineSlots(handle, voice)
      ? "The object itself has room for its first items."
      : allocatesNext(handle, voice)
        ? "It points at no block yet, and gets one right away."
        : "It points at no block yet. An empty container costs nothing until something is written to it.",
    line: hasInlineSlots(handle, voice) ? INLINE.create : LIFE.create,
  }),

  allocate: ({ handle, block }, voice) =>
    hasInlineSlots(handle, voice)
      ? {
          title: "Its slots are there already",
          reason: `They lie inside the object, so nothing is allocated. They are drawn as ${voice.block(block)}, which is never shared.`,
          line: INLINE.create,
        }
      : {
          title: `Allocate ${voice.block(block)}`,
          reason: `${voice.Handle(handle)} had no block, and ${voice.method}() needs one. ${voice.isImplicitlyShared(handle) ? "It is the only owner, so ref is 1." : "This class never shares its data, so ref stays 1."}`,
          line: LIFE.allocate,
        },

  share({ handle, block, source, ref }, voice) {
    const why = SHARE_REASONS[voice.scene.roleOf(handle)](voice.handle(source));
    if (!block)
      return {
        title: `${newOwner(handle, voice)} has no block either`,
        reason: `${why} There is no block to share.`,
        line: LIFE.share,
      };
    return {
      title: `${newOwner(handle, voice)} shares ${voice.block(block)}: ref goes from ${ref - 1} to ${ref}`,
      reason:
        voice.scene.roleOf(handle) === "plain"
          ? `${why} Whoever writes first pays for the real copy.`
          : `${why} That copies one pointer and no item.`,
      line: LIFE.share,
    };
  },

  release({ handle, block, ref }, voice) {
    if (!block)
      return {
        title: `${voice.Handle(handle)} is disposed`,
        reason: "It had no block, so there is nothing to let go of.",
        line: LIFE.release,
      };
    const cause = voice.scene.read(handle + HANDLE.disposed)
      ? "It is disposed"
      : `${voice.method}() drops the pointer`;
    return {
      title: `${voice.Handle(handle)} lets go of ${voice.block(block)}: ref goes from ${ref + 1} to ${ref}`,
      reason:
        ref === 0
          ? `${cause}, and it was the last owner.`
          : `${cause}. The block lives on for ${voice.owners(block, handle)}.`,
      line: LIFE.release,
    };
  },

  free: ({ block, size }, voice) => ({
    title: `Free ${voice.block(block)}`,
    reason: `Its ref is 0, so nobody can reach it. Its memory goes back, with its ${plural(size, "item")}.`,
    line: LIFE.free,
  }),

  move: ({ block, source }, voice) => ({
    title: block
      ? `Hand ${voice.block(block)} over to a new container`
      : "Move a container that has no block",
    reason: `${voice.Handle(source)} gives up its pointer and is left empty. Nothing is copied, and ref does not change.`,
    line: LIFE.move,
  }),

  swap: ({ handle, source }, voice) => ({
    title: `${voice.Handle(handle)} and ${voice.handle(source)} swap their pointers`,
    reason: "No item moves, and no ref changes.",
    line: LIFE.move,
  }),

  mustDetach({ handle, block, ref }, voice) {
    const others = voice.owners(block, handle);
    return {
      title: `${capitalise(voice.block(block))} is shared (ref ${ref}), so ${voice.handle(handle)} must detach`,
      reason:
        voice.method === "detach"
          ? `${whyDetach(voice)}, apart from ${others}.`
          : `${whyDetach(voice)} ${others}. So it copies the block first.`,
      line: DETACH.check,
    };
  },

  beginCopy: ({ handle, block, original, copying }, voice) => ({
    title: `Allocate ${voice.block(block)} for ${voice.handle(handle)}`,
    reason: whatIsCopied(copying, original, voice),
    line: DETACH.allocate,
  }),

  copyNode({ block, node, original, placedAnew }, voice) {
    const why = placedAnew ? orderingOf(block, voice).whyPlaced?.(block, node, voice) : undefined;
    const which = placedAnew ? "" : `: item ${voice.size(block)} of ${voice.size(original)}`;
    return {
      title: `Copy ${voice.key(node)} into ${voice.block(block)}${which}`,
      reason:
        why ??
        `${orderingOf(block, voice).whyCopied ?? `It takes the same place as in ${voice.block(original)}, so nothing is hashed or compared.`} ${whyNow(block, node, voice)}`,
      line: DETACH.copy,
    };
  },

  swing: ({ handle, block, original, ref }, voice) => ({
    title: `${voice.Handle(handle)} now points at ${voice.block(block)}`,
    reason:
      ref === 0
        ? `Nobody else points at ${voice.block(original)}, so its ref falls to 0.`
        : `${capitalise(voice.block(original))} stays with ${voice.owners(original, handle)}, and its ref falls from ${ref + 1} to ${ref}. Now ${voice.handle(handle)} has a block of its own.`,
    line: DETACH.swing,
  }),

  abandonCopy: ({ handle, block }, voice) => ({
    title: `Give up ${voice.block(block)}`,
    reason: `Copying an item threw an error, so ${voice.handle(handle)} keeps the block that it had.`,
    line: DETACH.copy,
  }),
};
