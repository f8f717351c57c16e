import type { Destination, Moment } from "../timeline/destination.ts";
import type { Level } from "../timeline/navigation.ts";

/** Each on-or-off view setting, and its field in a link. A link without the field has it off. */
const SWITCH_FIELDS = { showSpans: "spans", predicting: "predict" } as const;

export type Switches = { readonly [Name in keyof typeof SWITCH_FIELDS]?: boolean };

export const SWITCHES = Object.entries(SWITCH_FIELDS) as [keyof Switches, string][];

/** The settings that a link has on, given a way to read its fields. */
export function readSwitches(valueOf: (field: string) => string | null | undefined): Switches {
  return Object.fromEntries(
    SWITCHES.filter(([, field]) => valueOf(field) === "1").map(([name]) => [name, true]),
  );
}

/** What a session link is written from. */
export interface Session extends Switches {
  readonly source: string;
  /** Without one, the link opens before the first statement. */
  readonly moment?: Moment;
  readonly level: Level;
}

/** What a link of either kind opens. */
export interface OpenedLink extends Switches {
  readonly source: string;
  readonly destination: Destination;
  readonly level: Level;
}
