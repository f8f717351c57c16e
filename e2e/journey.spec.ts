import { expect, test, type DrawnBlock } from "./playground.ts";
import { chained } from "./snippets.ts";

const SNIPPET = `import { QHash, int } from "bucketscope/qt5";
const a = new QHash(int, int);
for (let i = 0; i < 17; i++) a.insert(i * 6, i);
const b = a.copy();
a.insert(200, 1);
console.log(a.size(), b.size());`;
const KEYS = Array.from({ length: 17 }, (_, index) => index * 6);
const FULL = chained(KEYS, 17);

test.use({ monaco: true });

test("a typed snippet is stepped through its detach and rehash, and shared", async ({
  playground,
  recipient,
}) => {
  const { caption } = playground;
  await playground.visit("/");
  await playground.expectEditor("monaco");
  await playground.write(SNIPPET, { keyByKey: true });
  await playground.expectRun("done");
  await playground.leaveEditor();
  await playground.press("Home");
  await playground.button("Next rehash or detach").click();

  const seen: { caption: string; blocks: DrawnBlock[] }[] = [];
  const look = async () => ({ caption: await caption.innerText(), blocks: await playground.blocks() });
  const next = async (words: RegExp) => {
    seen.push(await look());
    await playground.press("PageDown");
    const now = await look();
    expect(now.caption).toMatch(words);
    return now;
  };

  await expect(caption).toContainText("Block 1 is shared (ref 2), so a must detach");
  expect(await playground.handles()).toEqual(["a", "b"]);
  expect(await playground.blocks()).toEqual([{ ref: 2, nodes: FULL }]);
  await next(/Allocate block 2/);
  for (let copied = 1; copied <= 17; copied++) {
    const [original, copy] = (await next(new RegExp(`item ${copied} of 17`))).blocks;
    expect(original).toEqual({ ref: 2, nodes: FULL });
    expect(copy.nodes).toHaveLength(copied);
    expect(FULL).toEqual(expect.arrayContaining(copy.nodes));
  }
  expect((await next(/a now points at block 2/)).blocks).toEqual([
    { ref: 1, nodes: FULL },
    { ref: 1, nodes: FULL },
  ]);

  await next(/200 belongs in bucket 13/);
  await next(/Compare 200 with 30: not equal/);
  await next(/The table is full/);
  await next(/Allocate 37 new buckets/);
  const moved = new Set<number>();
  while (moved.size < 17) {
    const { caption: words, blocks } = await next(/^Move \d+ from old bucket/);
    moved.add(Number(words.split(" ")[1]));
    const expected = KEYS.flatMap((key) => chained([key], moved.has(key) ? 37 : 17));
    expect(blocks.map(({ nodes }) => nodes)).toEqual([FULL, expected.sort()]);
  }
  await next(/Free the 17 old buckets/);

  for (const [index, earlier] of seen.toReversed().entries()) {
    await playground.press("PageUp");
    expect(await look()).toEqual(earlier);
    if (index !== 5) continue;
    await recipient.visit(await playground.share());
    await recipient.expectStep(await playground.step());
    expect(await recipient.caption.innerText()).toBe(earlier.caption);
    expect(await recipient.blocks()).toEqual(earlier.blocks);
  }

  await expect(recipient.page.getByRole("textbox", { name: "Snippet" })).toHaveValue(SNIPPET);
  await recipient.press("End");
  await expect(recipient.console).toHaveText("18 17");
  expect(await recipient.blocks()).toEqual([
    { ref: 1, nodes: FULL },
    { ref: 1, nodes: chained([...KEYS, 200], 37) },
  ]);
});
