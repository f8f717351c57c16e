import { compile } from "../compiler/compile.ts";
import { Intake } from "../runner/intake.ts";
import { outcomeOf, type Outcome } from "../runner/outcome.ts";
import { recordRun } from "../runner/record-run.ts";
import { Survey } from "../stage/survey.ts";
import { Run } from "../timeline/run.ts";

export interface Recorded {
  run: Run;
  survey: Survey;
  outcome: Outcome;
}

/** Compiles and records a snippet in this thread, as the page and its worker would. */
export function record(source: string, stepLimit?: number): Promise<Recorded> {
  const compiled = compile(source);
  if ("problem" in compiled) throw new Error(compiled.problem.message);
  const { program } = compiled;
  const survey = new Survey();
  const run = new Run(source, program, survey);
  const intake = new Intake();
  return new Promise((resolve) => {
    recordRun(
      program,
      (data) => {
        const message = intake.admit(data);
        if (message.type === "chunk") return run.append(message);
        run.close();
        resolve({ run, survey, outcome: outcomeOf(message, program) });
      },
      stepLimit,
    );
  });
}
