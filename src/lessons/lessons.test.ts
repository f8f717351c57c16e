import { expect, it } from "vitest";
import { MEMBERS } from "../../lib/testing/members.ts";
import { finishedRun } from "../testing/replay.ts";
import { LESSONS } from "./lessons.ts";

it("shows every container class in a lesson of its edition", async () => {
  const runs = await Promise.all(LESSONS.map(({ source }) => finishedRun(source)));
  const isShown = (edition, name) =>
    runs.some(
      ({ source, texts }) =>
        source.includes(`bucketscope/${edition}`) && texts.some((text) => text.startsWith(`${name}<`)),
    );
  const missing = Object.entries(MEMBERS).flatMap(([edition, { classes }]) =>
    Object.keys(classes)
      .filter((name) => !/Iterator$|^QPair$|^QDataStream$/.test(name) && !isShown(edition, name))
      .map((name) => `${edition} ${name}`),
  );
  expect(missing).toEqual([]);
});
