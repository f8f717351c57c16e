// Records the library's steps without a snippet.
import { listen } from "../../lib/trace/tracer.ts";
import { Recorder } from "../runner/recorder.ts";
import { StepLog } from "../runner/step-log.ts";
import { Playhead } from "../timeline/playhead.ts";
import { Run } from "../timeline/run.ts";

const NO_SNIPPET = { code: "", maps: [], sites: [], scopes: [], variables: [], imports: [], suspects: {} };

/** Listens while `work` runs. `latest` gives the one playhead, moved to the newest step. */
export function recordLive(work: (latest: () => Playhead) => void): void {
  const run = new Run("", NO_SNIPPET);
  const log = new StepLog((message) => message.type === "chunk" && run.append(message), Infinity);
  const playhead = new Playhead(run);
  const stop = listen(new Recorder(log, NO_SNIPPET).tracer);
  try {
    work(() => {
      log.flush();
      playhead.seek(run.length);
      return playhead;
    });
  } finally {
    stop();
  }
}
