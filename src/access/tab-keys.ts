/**
 * Lets the arrows, Home and End move along a tab list that was reached by keyboard.
 * After a click they stay the page's keys, so that looking at a panel does not stop the stepping.
 */
export function tabKeys(list: HTMLElement): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  let byPointer = false;

  function move(event: KeyboardEvent): void {
    if (byPointer || event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
    const at = tabs.findIndex((tab) => tab === event.target);
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    tabs.at(to)?.focus();
    tabs.at(to)?.click();
  }

  list.addEventListener("pointerdown", () => (byPointer = true), { signal });
  addEventListener("keydown", ({ key }) => key === "Tab" && (byPointer = false), { signal });
  list.addEventListener("keydown", move, { signal });
  return () => listening.abort();
}
