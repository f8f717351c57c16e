// What the snippet's text says about a call. Only a run can tell whether it is a container's, and what it then did.

/** `read`: only looked at. `passed`: also handed to other code, which could change it unless it is a primitive. */
export type Use = "read" | "passed";

export const REMOVERS = /^(remove|erase|take|pop|dequeue)/;

export interface CallText {
  readonly receiver: string;
  readonly method: string;
  readonly parameters: string;
}

/** A call that may show a trap. Plain data, since the compiler posts it with the program. */
export interface Suspect extends CallText {
  /** Nothing is written through the reference, iterator or item that it returns. */
  readonly use?: Use;
  /** It is a removal in a loop. */
  readonly inLoop?: boolean;
  /** It removes at this index variable, which its loop then raises whatever happened. */
  readonly risingIndex?: string;
  /** It is a `find` whose result is compared with a variable. */
  readonly isCompared?: boolean;
  /** It is an `equals` between the result of the `find` at this site and a variable. */
  readonly compares?: { readonly find: number; readonly end: string };
  /** It writes to the result of the call at this site, which nothing looks at afterwards. */
  readonly writesTo?: number;
  /** The other way round: the site of that write. */
  readonly lostWrite?: number;
  /** It is all that the function of this name returns. */
  readonly returnedBy?: string;
  /** What is done with its result that needs a certain order. */
  readonly ordered?: "compared" | "searched";
}

/** By site. */
export type Suspects = Readonly<Record<number, Suspect | undefined>>;
