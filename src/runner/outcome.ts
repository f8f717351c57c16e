import type { Address } from "../../lib/trace/cells.ts";
import { locate } from "../compiler/locate.ts";
import type { Position, Program } from "../compiler/program.ts";
import { RECORD_LIMIT, STEP_LIMIT, TEXT_LIMIT, TIME_LIMIT_SECONDS, type Limit } from "./limits.ts";
import type { Ending } from "./messages.ts";

/** How a run ended, in words for the user. */
export interface Outcome {
  readonly state: "done" | "stopped" | "failed";
  readonly message?: string;
  readonly position?: Position;
  /** The iterator or reference whose use made the run fail. */
  readonly deadPointer?: Address;
}

const millions = (count: number): string => `${Math.floor(count / 1e6)} million`;
const KEPT = "Every step up to there is kept.";

const LIMIT_MESSAGES: Record<Limit, string> = {
  steps: `The run reached the limit of ${STEP_LIMIT.toLocaleString("en")} steps and was stopped. Is there an endless loop? ${KEPT}`,
  size: `The run was stopped at the size limit: one container may take up to ${millions(RECORD_LIMIT)} cells of the picture, and a bucket or an item takes at least one. ${KEPT}`,
  memory: `The run was stopped at the memory limit: its containers and steps together are too large to record. ${KEPT}`,
  text: `The run was stopped at the limit of ${millions(TEXT_LIMIT)} characters of output and labels. ${KEPT}`,
};

export const STOPPED_BY_HAND: Outcome = { state: "stopped", message: `You stopped the run. ${KEPT}` };

const DELAYS = {
  stepping: "It was still making steps. Is there an endless loop, or a timer that is never cleared?",
  silent: "Is it waiting for something that never comes, or stuck in a timer or a regular expression?",
  behind: "The snippet had ended, but made more steps than the page could take in by then.",
};

/** What a run was doing when its time was up. */
export type Delay = keyof typeof DELAYS;

export function outOfTime(delay: Delay, hint: string | undefined): Outcome {
  const message = `The run was stopped at the limit of ${TIME_LIMIT_SECONDS} seconds. ${DELAYS[delay]} ${KEPT}`;
  return { state: "stopped", message: hint ? `${message} ${hint}` : message };
}

export const NO_SANDBOX: Outcome = {
  state: "failed",
  message: "The sandbox that runs snippets did not answer. Run again, or reload the page.",
};

export const COMPILER_TROUBLES = {
  notLoaded: {
    state: "failed",
    message: "The compiler could not be loaded. Check the connection, and reload.",
  },
  outOfTime: {
    state: "stopped",
    message: `Compiling was stopped at the limit of ${TIME_LIMIT_SECONDS} seconds. Is something nested very deeply?`,
  },
} as const satisfies Record<string, Outcome>;

export function damaged(reason: string): Outcome {
  return { state: "failed", message: `The snippet damaged the record of its own run: ${reason}.` };
}

export function outcomeOf(ending: Ending, program: Program): Outcome {
  switch (ending.type) {
    case "done":
      if (ending.site === undefined) return { state: "done" };
      return { state: "done", message: ending.message, position: program.sites[ending.site]?.start };
    case "limit":
      return {
        state: "stopped",
        message: [LIMIT_MESSAGES[ending.limit], ending.message].filter(Boolean).join(" "),
      };
    case "threw": {
      const position = (ending.frame && locate(program, ending.frame)) ?? program.sites[ending.site]?.start;
      return { state: "failed", message: ending.message, position, deadPointer: ending.deadPointer };
    }
    case "badImport": {
      const position = program.imports[ending.index]?.[ending.ofModule ? "moduleSpan" : "span"].start;
      return { state: "failed", message: ending.message, position };
    }
  }
}
