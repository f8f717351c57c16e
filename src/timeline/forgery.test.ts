// A snippet can forge steps that are well formed, and yet nonsense.
import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "../compiler/compile.ts";
import type { Program } from "../compiler/program.ts";
import { narrate } from "../narration/narrate.ts";
import { recordRun } from "../runner/record-run.ts";
import { Layout } from "../stage/layout.ts";
import { Survey } from "../stage/survey.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { trapNotes } from "../traps/notes.ts";
import { MalformedRunError, StepPacker, type PackedChunk } from "./packing.ts";
import { Playhead } from "./playhead.ts";
import { Run, type Observer } from "./run.ts";
import { framesAt } from "./variables.ts";

/** A picture with more shapes than this would freeze the page. */
const MOST_SHAPES = 20_000;

const programOf = (source: string) => (compile(source) as { program: Program }).program;

function wholeRecord(program: Program): Promise<PackedChunk> {
  const chunks: PackedChunk[] = [];
  return new Promise((resolve) => {
    recordRun(program, (message) => {
      if (message.type === "chunk") return void chunks.push(message);
      const words = Int32Array.from(chunks.flatMap((chunk) => [...chunk.words]));
      resolve({ words, texts: chunks.flatMap(({ texts }) => texts) });
    });
  });
}

/** Whether `work` got through. Any error but the typed one fails the test. */
function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (error instanceof MalformedRunError) return false;
    throw error;
  }
}

function show(playhead: Playhead, survey: Survey, showSpans: boolean): void {
  const cast = playhead.scene.cast();
  expect(narrate(playhead, cast).title).toBeTypeOf("string");
  framesAt(playhead, 20);
  const layout = new Layout(playhead, cast, survey, { width: 857, height: 525, showSpans });
  const { blocks } = layout.picture(layout.camera);
  const shapes = blocks.flatMap(({ contents }) => Object.values(contents).flat());
  expect(shapes.length).toBeLessThan(MOST_SHAPES);
}

/** Small numbers are addresses and kinds of other things, which makes cycles. The others are absurd counts. */
const nonsense = fc.oneof(fc.nat(400), fc.integer(), fc.constantFrom(-1, 2 ** 31 - 1, -(2 ** 31), 2 ** 20));
const damages = fc.array(fc.tuple(fc.nat(), nonsense), { minLength: 1, maxLength: 6 });

it.each(CONTAINER_SNIPPETS)(
  "a damaged record of $title gives a picture or a typed error",
  async ({ source }) => {
    const program = programOf(source);
    const { words, texts } = await wholeRecord(program);
    let pictures = 0;
    const property = fc.property(fc.noBias(damages), fc.boolean(), (changes, showSpans) => {
      const forged = words.slice();
      for (const [at, value] of changes) forged[at % forged.length] = value;
      const survey = new Survey();
      const run = new Run(source, program, survey);
      succeeds(() => run.append({ words: forged, texts }));
      for (const { span } of trapNotes(run)) expect(program.sites).toContain(span);
      const playhead = new Playhead(run);
      for (let eighth = 1; eighth <= 8 && run.length > 0; eighth++) {
        playhead.seek(Math.round((run.length * eighth) / 8));
        if (succeeds(() => show(playhead, survey, showSpans))) pictures++;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 30, endOnFailure: true });
    expect(pictures).toBeGreaterThan(0);
  },
);

function runOfTenSteps(observe: Observer["observe"]) {
  const packer = new StepPacker();
  for (let count = 0; count < 10; count++) packer.step("finish", {});
  return { run: new Run("", programOf(""), { observe }), chunk: { words: packer.take(), texts: [] } };
}

it.each<[string, Observer["observe"]]>([
  [
    "walks for ever",
    (_, scene, position) => {
      while (position === 4) scene.read(1);
    },
  ],
  ["trips", (_, _scene, position) => void new Array(position === 4 ? -1 : 0)],
])("an observer that %s ends the run with a typed error, and earlier steps stay", (_, observe) => {
  const { run, chunk } = runOfTenSteps(observe);
  expect(() => run.append(chunk)).toThrow(MalformedRunError);
  expect(run.length).toBe(3);
});

it("a costly chunk is taken in slices", () => {
  const { run, chunk } = runOfTenSteps((_, scene) => {
    for (let count = 0; count < 200_000; count++) scene.read(1);
  });
  expect(Array.from(run.appendInSlices(chunk), () => run.length)).toEqual([3, 6, 9]);
  expect(run.length).toBe(10);
});

it("an endless walk over a shown step is ended, and the scene can be read again afterwards", async () => {
  const { scene } = new Playhead(new Run("", programOf("")));
  expect(() => {
    for (;;) scene.read(1);
  }).toThrow(MalformedRunError);
  await Promise.resolve();
  expect(scene.read(1)).toBe(0);
});
