import { expect, it } from "vitest";
import STORE from "../../fixtures/v1/storage.json";
import { Drafts } from "./drafts.svelte.ts";
import { Shelf, type Backing } from "./shelf.ts";

function storage(entries: Record<string, string> = {}, room = Infinity): Backing {
  const map = new Map(Object.entries(entries));
  return {
    get length() {
      return map.size;
    },
    key: (index) => [...map.keys()][index],
    getItem: (key) => map.get(key) ?? null,
    removeItem: (key) => void map.delete(key),
    setItem(key, value) {
      if (!map.has(key) && map.size >= room) throw new DOMException("", "QuotaExceededError");
      map.set(key, value);
    },
  };
}

const tabOn = (backing: Backing, tab = "a") => new Drafts(new Shelf(() => backing), tab, () => {});
const sources = (drafts: Drafts) => drafts.all.map(({ source }) => source).sort();

it("reads a store of version 1, past entries that are damaged", () => {
  const damaged = { "bucketscope.draft.1.x": "{", "bucketscope.draft.1.y": "null" };
  const names = tabOn(storage({ ...damaged, ...STORE })).all.map(({ name }) => name);
  expect(names).toEqual(["Größe 🌳", "First inserts, and a collision (edited)"]);
});

it.each(["hears of it", "does not"])(
  "keeps both texts when another tab edits a draft, and this one %s",
  (news) => {
    const backing = storage();
    const [first, second] = [tabOn(backing, "a"), tabOn(backing, "b")];
    first.save("one");
    second.turnTo(second.all[0]);
    second.save("two");
    if (news === "hears of it") {
      first.refresh();
      expect(sources(first)).toEqual(["one", "two"]);
    }
    first.save("one more");
    second.save("two more");
    expect(sources(first)).toEqual(["one more", "two more"]);
  },
);

it("keeps another tab's new name, and outlives its delete", () => {
  const backing = storage();
  const [first, second] = [tabOn(backing, "a"), tabOn(backing, "b")];
  first.save("one");
  second.rename(second.all[0].id, "Week 4");
  first.save("two");
  second.remove(second.all[0].id);
  first.save("three");
  expect(second.all).toMatchObject([{ name: "Week 4", source: "three" }]);
});

it("holds a draft in memory while storage is full, and saves it once there is room", () => {
  const backing = storage({}, 1);
  const drafts = tabOn(backing);
  drafts.save("old");
  const [old] = drafts.all;
  drafts.turnTo("Next");
  drafts.save("new");
  expect([drafts.trouble, sources(drafts)]).toEqual(["full", ["new", "old"]]);
  drafts.remove(old.id);
  expect([drafts.trouble, sources(tabOn(backing))]).toEqual([undefined, ["new"]]);
});
