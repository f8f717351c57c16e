/** The page's one message to the service worker of a waiting release. */
export const TAKE_OVER = "take over";
