// Seeking takes short cuts: keyframes, prefix counts and indices. Each is held to plain stepping here.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { WORK } from "../../lib/trace/steps.ts";
import { compile } from "../compiler/compile.ts";
import { recordRun } from "../runner/record-run.ts";
import { QT6 } from "../testing/replay.ts";
import { Memory } from "./memory.ts";
import { stepFrom } from "./navigation.ts";
import { Chunk } from "./packing.ts";
import { Playhead } from "./playhead.ts";
import { Run } from "./run.ts";
import { History, MemoryView } from "./store/history.ts";

const SOURCE = `${QT6}const hash = new QHash(int, int), map = new QMap(int, int);
  for (let i = 0; i < 900; i++) { hash.insert(i * 7919, -i); if (i % 9 === 0) map.insert(i, i); }
  for (let i = 0; i < 3000; i++);
  for (let i = 0; i < 300; i++) { using copy = map.copy(); hash.remove(i * 7919); }`;
const CELLS = 40_000;

const { program } = compile(SOURCE);
const run = new Run(SOURCE, program);
const steps = [];
await new Promise((end) =>
  recordRun(program, (message) => {
    if (message.type !== "chunk") return end(message);
    run.append(message);
    const chunk = new Chunk(message.words);
    for (let index = 0; index < chunk.length; index++) steps.push({ chunk, index });
  }),
);

run.close();

const moves = fc.array(
  fc.oneof(
    fc.record({ to: fc.noBias(fc.nat(run.length)) }),
    fc.record({ by: fc.integer({ min: -3, max: 3 }) }),
  ),
  { minLength: 5, maxLength: 15 },
);

describe("any sequence of seeks", () => {
  it("gives the cells, the step and the work that stepping gives", () => {
    const property = fc.property(moves, fc.integer({ min: 1, max: 3 }), (sequence, readsEvery) => {
      const playhead = new Playhead(run);
      const stepped = new Memory();
      for (const [turn, { to, by }] of sequence.entries()) {
        const from = playhead.position;
        playhead.seek(to ?? from + by);
        const { position, scene } = playhead;
        for (const { chunk, index } of steps.slice(Math.min(from, position), Math.max(from, position)))
          chunk.flip(index, index + 1, stepped);
        // Pages that go unread for some seeks have to catch up later.
        if (turn % readsEvery > 0) continue;
        for (let address = 0; address < CELLS; address++)
          if (scene.read(address) !== stepped.read(address)) throw new Error(`${address} at ${position}`);
        const last = steps[position - 1];
        expect(playhead.step).toEqual(last?.chunk.stepAt(last.index));
        const hashes = steps
          .slice(0, position)
          .filter((_, index) => WORK.hashes.includes(run.kindAt(index + 1)));
        expect(playhead.work.hashes).toBe(hashes.length);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it("is exact while the history grows and once it is closed, across long pauses and many keyframes", () => {
    const burst = fc.record({
      pause: fc.constantFrom(1, 2, 70, 1_100_000, 2_200_000),
      address: fc.constantFrom(1, 127, 128, 1023, 1024, 2 ** 26 - 1),
      change: fc.integer().filter(Boolean),
      repeats: fc.constantFrom(1, 1, 3, 9001),
      look: fc.nat(),
    });
    const property = fc.property(fc.array(burst, { minLength: 10, maxLength: 30 }), (bursts) => {
      const [history, view, done] = [new History(), new MemoryView(), []];
      for (const { pause, address, change, repeats, look } of bursts) {
        history.position += pause;
        for (let count = 0; count < repeats; count++) history.flip(address, change);
        done.push({ position: history.position, address, change });
        view.moveTo(history, done[look % done.length].position - (look & 1));
        for (const { address: cell } of bursts) {
          const writes = done.filter((each) => each.address === cell && each.position <= view.position);
          expect(view.read(cell)).toBe(writes.reduce((value, each) => value ^ each.change, 0));
        }
        const last = done.findLast((each) => each.address === address && each.position <= view.position);
        expect(view.lastChange(address)).toBe(last?.position ?? 0);
      }
      view.moveTo(history, history.position);
      const newest = bursts.map(({ address }) => view.read(address));
      history.close();
      expect(bursts.map(({ address }) => view.read(address))).toEqual(newest);
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

it("steps by call to where a search step by step would", () => {
  const binds = (at: number) => run.kindAt(at) === "bind";
  const completes = (at: number) =>
    !binds(at + 1) && (run.endsCall(at) || (binds(at) && run.endsCall(at - 1)));
  for (let position = 1; position < run.length; position += 13) {
    for (const direction of [1, -1] as const) {
      let stop = position + direction;
      while (stop > 0 && stop < run.length && !completes(stop)) stop += direction;
      expect(stepFrom(run, position, "call", direction)).toBe(stop);
    }
  }
});

it("finds the runs of a site where a search statement by statement would", () => {
  for (const site of program.sites.keys()) {
    const runs = run.statementSites.flatMap((each, index) => (each === site ? index : []));
    for (let n = 1; n <= runs.length; n += 97) {
      expect(run.siteIndex.nth([site], n)).toBe(runs[n - 1]);
      expect(run.siteIndex.count([site], runs[n - 1])).toBe(n - 1);
    }
    expect(run.siteIndex.nth([site], runs.length + 1)).toBeUndefined();
  }
});
