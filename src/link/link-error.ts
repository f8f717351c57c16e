import { SOURCE_LIMIT_TEXT } from "./source-size.ts";

const MESSAGES = {
  cut: "This link is cut short: its end is missing. Ask for it again, and copy all of it.",
  changed: "This link has been changed on its way, so it cannot be trusted. Ask for it again.",
  newer: "This link was made by a newer release of Bucketscope. Open it in an up-to-date copy.",
  tooLarge: `This link holds more than ${SOURCE_LIMIT_TEXT} of source, which is the limit for a snippet.`,
  encoding: "The code in this link is cut short, or not properly percent-encoded. Write a % sign as %25.",
  step: 'The step in this link must be a whole number or "end".',
};

export type LinkDamage = keyof typeof MESSAGES;

export class LinkError extends Error {
  override name = "LinkError";
  readonly damage: LinkDamage;
  /** What could be read of the source, if anything. It may be incomplete or altered. */
  readonly recovered: string | undefined;

  constructor(damage: LinkDamage, recovered = "", detail = "") {
    super(`${MESSAGES[damage]} ${detail}`.trim());
    this.damage = damage;
    this.recovered = recovered.trim() === "" ? undefined : recovered;
  }
}
