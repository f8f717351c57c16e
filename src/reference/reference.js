// @ts-check
// The API reference's only script, copied as it is: the playground's theme, and the search.

try {
  document.documentElement.style.colorScheme = localStorage.getItem("bucketscope.theme") ?? "";
} catch {
  // With storage blocked, the system decides.
}

/**
 * Keeps the exports and members whose full name, such as `QHash.insert`, holds every word of `query`.
 *
 * @param {string} query
 */
function search(query) {
  const words = query.toLowerCase().match(/\w+/g) ?? [];
  const matches = (/** @type {Element} */ { id }) => words.every((word) => id.toLowerCase().includes(word));
  for (const article of document.querySelectorAll("article")) {
    const entries = [...article.querySelectorAll("dl")];
    const whole = matches(article);
    for (const entry of entries) entry.hidden = !whole && !matches(entry);
    article.hidden = !whole && entries.every((entry) => entry.hidden);
  }
  document.body.classList.toggle("searching", words.length > 0);
  const status = document.querySelector("[role=status]");
  const found = document.querySelector("article:not([hidden])");
  if (status) status.textContent = found ? "" : `Nothing in this edition is called “${query.trim()}”.`;
}

document.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  search(target.value);
  scrollTo(0, 0);
});

// The field may have been filled before the page was whole.
addEventListener("pageshow", () => search(document.querySelector("input")?.value ?? ""));

// A link may lead to something that the search has hidden.
document.addEventListener("click", ({ target }) => {
  const field = document.querySelector("input");
  if (field?.value && target instanceof Element && target.closest("a[href^='#']")) search((field.value = ""));
});
