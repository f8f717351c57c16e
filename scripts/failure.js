/** A failure that its one-line message explains in full, so it is shown without a stack. */
export class Failure extends Error {}

/**
 * Runs a command's body. A `Failure` becomes one line and a failing exit status.
 *
 * @param {() => Promise<void>} body
 */
export async function reportFailure(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`bucketscope: ${error.message}`);
    process.exitCode = 1;
  }
}
