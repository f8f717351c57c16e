// The reference as HTML: a front page, and one page an edition. They read without scripts; only the search needs one.
import { marked } from "marked";

/** @import { Edition, Export, Form, Group } from "./exports.js" */

/** @type {Group[]} */
const GROUPS = [
  "Containers",
  "Functions",
  "Other classes",
  "Iterators",
  "Constants",
  "Errors",
  "Types",
  "Types in signatures",
];

/** @param {Edition[]} editions */
export function frontPage(editions) {
  const sections = editions.map(({ name, exports }) => {
    const rows = exports
      .filter(({ group }) => group === "Containers")
      .map(
        (each) => `<dt><a href="${name}.html#${each.name}">${each.name}</a></dt><dd>${prose(each.doc)}</dd>`,
      );
    return `<h2><a href="${name}.html">bucketscope/${name}</a></h2><dl class="summary">${rows.join("")}</dl>`;
  });
  const body = `<main><h1>API reference</h1>
<p>Each edition is one import. Its page lists everything that it exports, and every member of each class.</p>
${sections.join("\n")}</main>`;
  return page(editions, undefined, body);
}

/**
 * @param {Edition[]} editions
 * @param {Edition} edition
 */
export function editionPage(editions, { name, exports }) {
  const names = new Set(exports.map((each) => each.name));
  const groups = GROUPS.map((title) => ({
    title,
    items: exports.filter(({ group }) => group === title),
  })).filter(({ items }) => items.length > 0);
  const contents = groups.map(
    ({ title, items }) => `<h2>${title}</h2>${items.map((item) => link(item.name)).join(" ")}`,
  );
  const sections = groups.map(
    ({ title, items }) =>
      `<section><h2>${title}</h2>\n${items.map((item) => article(item, names)).join("\n")}</section>`,
  );
  const body = `<nav class="contents" aria-label="Contents">${contents.join("\n")}</nav>
<main><h1>bucketscope/${name}</h1><p role="status"></p>\n${sections.join("\n")}</main>`;
  return page(editions, name, body);
}

/**
 * @param {Edition[]} editions
 * @param {string | undefined} current
 * @param {string} body
 */
function page(editions, current, body) {
  const tabs = editions.map(
    ({ name }) => `<a href="${name}.html"${name === current ? ' aria-current="page"' : ""}>${name}</a>`,
  );
  const search = `<input type="search" aria-label="Search ${current}" placeholder="Search ${current}: class, member or both">`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${current ? `${current} · ` : ""}Bucketscope API reference</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="reference.css">
<script src="reference.js"></script>
<header><a href="../index.html"><b>Bucketscope</b></a>
<nav aria-label="Editions"><a href="index.html"${current ? "" : ' aria-current="page"'}>API</a>${tabs.join("")}</nav>
${current ? search : ""}</header>
<div class="page">${body}</div>
</html>
`;
}

/**
 * @param {Export} item
 * @param {Set<string>} names Those that have an article on this page.
 */
function article({ name, doc, forms, members }, names) {
  const others = new Set([...names].filter((other) => other !== name));
  const idOf = (/** @type {string} */ member) =>
    member.startsWith(`${name}.`) ? `${name}::` + member.slice(name.length + 1) : `${name}.${member}`;
  const index = members.map((member) => link(idOf(member.name), member.name));
  const entries = members.map(
    (member) => `<dl id="${escape(idOf(member.name))}">${formsHtml(member.forms, others)}</dl>`,
  );
  return [
    `<article id="${name}"><h3>${link(name)}</h3>`,
    doc && `<p>${prose(doc)}</p>`,
    members.length > 8 ? `<p class="index">${index.join(" ")}</p>` : "",
    forms.length > 0 ? `<dl>${formsHtml(forms, others)}</dl>` : "",
    `${entries.join("\n")}</article>`,
  ].join("");
}

/**
 * @param {Form[]} forms
 * @param {Set<string>} names
 */
function formsHtml(forms, names) {
  return forms.map(({ code, doc }) => `<dt>${signature(code, names)}</dt><dd>${prose(doc)}</dd>`).join("");
}

/**
 * Its name in bold, and each type that has an article as a link.
 *
 * @param {string} code
 * @param {Set<string>} names
 */
function signature(code, names) {
  const [head] = /^[^<(:?=]*/.exec(code) ?? [""];
  const words = code.slice(head.length).split(/(\b[A-Z]\w+)/);
  return `<b>${escape(head)}</b>${words.map((word) => (names.has(word) ? link(word) : escape(word))).join("")}`;
}

/** @param {string} id */
function link(id, text = id) {
  return `<a href="#${escape(id)}">${escape(text)}</a>`;
}

/** @param {string} markdown */
function prose(markdown) {
  return marked.parseInline(markdown, { async: false });
}

/** @param {string} text */
function escape(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}
