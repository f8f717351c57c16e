// The address of an embed, as docs/export.md describes it: a session link with more fields, on a page of its own.
import { readLink, type OpenedLink, type Session } from "../link/link.ts";
import { fieldsOf, readMoment, writeLink } from "../link/session-link.ts";
import type { Destination, Moment } from "../timeline/destination.ts";

const EMBED_THEMES = ["light", "dark"] as const;

interface Look {
  readonly showCode: boolean;
  /** Without one, the visitor's system decides. */
  readonly theme?: (typeof EMBED_THEMES)[number];
}

export interface EmbedOptions extends Look {
  /** The last moment of a loop that starts at the session's own. */
  readonly loopTo?: Moment;
}

export interface OpenedEmbed extends OpenedLink, Look {
  readonly loopTo?: Destination;
}

/** `base` is the playground's address: its folder, with or without the last slash, or its page. */
export function embedAddress(base: string, session: Session, options: EmbedOptions): string {
  const { showCode, theme, loopTo } = options;
  const url = new URL(base);
  url.pathname = url.pathname.replace(/(\/[^/]*\.html?|\/)?$/, "/embed.html");
  url.hash = writeLink(session, [
    ...(loopTo ? [`to=${loopTo.statement}.${loopTo.offset}`] : []),
    ...(showCode ? ["src=1"] : []),
    ...(theme ? [`theme=${theme}`] : []),
  ]);
  return url.href;
}

/** As `readLink`. A plain link opens too, with no options. */
export function readEmbed(fragment: string): OpenedEmbed | undefined {
  const link = readLink(fragment);
  if (!link) return undefined;
  const fields = fieldsOf(fragment.replace(/^#/, ""));
  const to = readMoment(fields.get("to") ?? "");
  return {
    ...link,
    showCode: fields.get("src") === "1",
    theme: EMBED_THEMES.find((theme) => theme === fields.get("theme")),
    loopTo: to.kind === "moment" ? to : undefined,
  };
}
