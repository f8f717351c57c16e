import { expect, test, vi } from "vitest";
import { int } from "../elements/built-in.ts";
import { SUBJECTS } from "../testing/editions.ts";
import { filled } from "../testing/subject.ts";
import { currentTracer, listen, type Tracer } from "../trace/tracer.ts";

test.each(SUBJECTS)("$name reports only if it was made while someone listened", (subject) => {
  const report = vi.fn(() => 1);
  const tracer = new Proxy({} as Tracer, { get: () => report });
  const work = () => filled(subject, int, [1, 18]).copy().remove(1);

  expect(currentTracer()).toBeUndefined();
  const earlier = filled(subject, int, [1]);
  const stop = listen(tracer);
  earlier.copy().insert(2, 2);
  expect(report).not.toHaveBeenCalled();
  work();
  stop();
  expect(report).toHaveBeenCalled();

  report.mockClear();
  work();
  expect(report).not.toHaveBeenCalled();
});
