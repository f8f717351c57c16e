import type { Destination, Moment } from "../timeline/destination.ts";
import type { Level } from "../timeline/navigation.ts";

/** Each on-or-off view setting, and its field in a link. A link without the field has it off. */
export const SWITCH_FIELDS = { showSpans: "spans" } as const;

export type Switches = { readonly [Name in keyof typeof SWITCH_FIELDS]?: boolean };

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
