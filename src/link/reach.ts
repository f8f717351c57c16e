// Whom a link can reach: where it points, and whether it is short enough to be passed on.

/** Characters in one message of the strictest common chats. */
export const CHAT_LIMIT = 2000;
/** Bytes in the largest QR code, at the lowest error correction. */
export const QR_LIMIT = 2953;
/** Beyond this a code has over 105 squares a side, and they get small on a projector. */
export const DENSE_QR = 1000;

const THIS_COMPUTER = /^(|(.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK =
  /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|\[f[cde].*|[^.[]+|.+\.(local|lan|internal))$/;

export function audienceOf(address: string): "computer" | "network" | "anyone" {
  const { hostname } = new URL(address);
  if (THIS_COMPUTER.test(hostname)) return "computer";
  return THIS_NETWORK.test(hostname) ? "network" : "anyone";
}

/** A typed address as the start of a link, or `undefined` where it is no web address. */
export function parsePublicAddress(typed: string): string | undefined {
  const text = typed.trim();
  if (/\s/.test(text)) return undefined;
  try {
    const hasScheme = text.includes("://");
    const url = new URL(hasScheme ? text : `https://${text}`);
    if (!/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
    // A machine in the room has no certificate.
    if (!hasScheme && audienceOf(url.href) !== "anyone") url.protocol = "http:";
    // The app finds its files beside its address, so a folder needs its slash.
    const path = /\/[^/.]+$/.test(url.pathname) ? `${url.pathname}/` : url.pathname;
    return url.origin + path + url.search;
  } catch {
    return undefined;
  }
}
