import { describe, expect, test } from "vitest";
import { SHORT_LESSONS } from "../testing/snippets.ts";
import { plainText } from "../narration/markup.ts";
import { NOTHING_TO_TELL } from "../narration/snippet-narrators.ts";
import { Layout } from "../stage/layout.ts";
import { record } from "../testing/record.ts";
import { Playhead } from "../timeline/playhead.ts";
import { onStage } from "../ui/on-stage.ts";
import { occasionsIn } from "./occasions.ts";
import { questionsOn } from "./questions.ts";
import { Quiz } from "./quiz.svelte.ts";

const snippet = (edition: string, names: string, body: string): string =>
  `import { ${names}, int } from "bucketscope/${edition}";\n${body}`;

async function questionsOf(source: string) {
  return questionsOn((await record(source)).run, 0).questions;
}

describe("questions", () => {
  test.each([
    ["qt5", "QSet", "insert(i * 7)"],
    ["qt6", "QSet", "insert(i)"],
    ["qt6", "QList", "append(i)"],
    ["qt5", "QVector", "append(i)"],
  ])(
    "100 turns on a %s %s ask a few times whether it grows, with both answers",
    async (edition, name, call) => {
      const body = `const c = new ${name}(int);\nfor (let i = 0; i < 100; i++) c.${call};`;
      const questions = await questionsOf(snippet(edition, name, body));
      expect(questions.length).toBeLessThanOrEqual(10);
      const answers = questions.filter(({ topic }) => topic === "grow").map(({ answer }) => answer.value);
      expect(new Set(answers)).toEqual(new Set(["yes", "no"]));
    },
  );

  test("a second name leaves ref alone, and only the first write to a copy detaches", async () => {
    const body = `const a = QList.from([1], int);
      const alias = a;
      const b = a.copy();
      b.size();
      b.replace(0, 2);
      b.replace(0, 3);`;
    const questions = await questionsOf(snippet("qt6", "QList", body));
    expect(questions.map(({ topic, answer }) => `${topic} ${answer.value}`)).toEqual([
      "ref 1",
      "ref 2",
      "detach no",
      "detach yes",
      "ref 1",
      "detach no",
    ]);
  });

  test("a key that is on the stage is not asked about", async () => {
    const body = "const s = new QSet(int);\ns.insert(20);\ns.contains(20);\ns.contains(22);";
    const questions = await questionsOf(snippet("qt5", "QSet", body));
    expect(questions.map(({ answer }) => answer.text)).toEqual(["bucket 3", "bucket 5"]);
  });

  test.each([
    ["qt5", "QSet", "new QSet(int)"],
    ["qt6", "QSet", "new QSet(int)"],
    ["textbook", "HashTable", "new HashTable({ size: 7, hash: (k: number) => 3 * k + 1 })"],
  ])("no hint on a %s %s is the answer", async (edition, name, made) => {
    let asked = 0;
    for (let key = 0; key < 24; key++) {
      const names = edition === "textbook" ? name : `${name}, int`;
      const source = `import { ${names} } from "bucketscope/${edition}";\n${made}.insert(${key});`;
      for (const { given, answer } of await questionsOf(source)) {
        expect(given).not.toMatch(new RegExp(`(is|make|as) ${answer.value}\\b`));
        asked++;
      }
    }
    expect(asked).toBeGreaterThan(0);
  });

  test("a run without any says so at its end", async () => {
    const { run } = await record("console.log(1);");
    expect(new Quiz(run, 0).retell(run.length, NOTHING_TO_TELL).title).toBe("This run has no questions");
  });

  test("where keys may repeat, growth is asked about before the search, whatever the answer", async () => {
    const body = "const h = new QMultiHash(int, int);\nfor (let i = 0; i < 20; i++) h.insert(i, i);";
    const { run } = await record(snippet("qt5", "QMultiHash", body));
    const growth = occasionsIn(run).filter(({ topic }) => topic === "grow");
    expect(new Set(growth.map(({ at }) => run.stepAt(at)?.kind))).toEqual(new Set(["statement"]));
    expect(growth.filter(({ happens }) => happens)).toHaveLength(1);
  });

  test("they start over where none is left", async () => {
    const { run } = await record(snippet("qt5", "QSet", "new QSet(int).insert(20);"));
    expect(questionsOn(run, run.length).start).toBe(0);
  });
});

test.each(SHORT_LESSONS)("$title can be predicted to its end", async ({ source }) => {
  const { run } = await record(source);
  const quiz = new Quiz(run, 0);
  const playhead = new Playhead(quiz.run);
  const viewport = { width: 850, height: 470, showSpans: false };
  const captionAt = (position: number): string => {
    playhead.seek(position);
    const { cast, narration } = onStage(
      { playhead, position, length: quiz.run.length, motion: 0 },
      quiz.survey,
    );
    const layout = new Layout(playhead, cast, quiz.survey, viewport);
    expect(layout.picture(layout.camera).blocks.length).toBeGreaterThan(0);
    const { title, reason } = quiz.retell(position, narration);
    return plainText(`${title} ${reason}`);
  };
  for (const { at, reveal, form, answer, prompt } of quiz.questions) {
    expect(quiz.run.length).toBe(at);
    expect(quiz.run.stepAt(at + 1)).toBeUndefined();
    expect(captionAt(at)).toContain(plainText(prompt));
    expect(captionAt(at)).not.toMatch(/undefined|NaN/);
    if ("choices" in form) expect(form.choices).toContainEqual(answer);
    else expect(Number(answer.value)).toBeLessThan(form.count);
    quiz.reply(answer);
    expect(captionAt(reveal)).toMatch(/^Right\. /);
  }
  expect(quiz.score).toBe(quiz.questions.length);
  expect([quiz.run.length, quiz.run.marks, quiz.run.isPartial]).toEqual([run.length, run.marks, false]);
});
