/** What instrumented code calls while it runs. `Frame` stands for one run of one scope. */
export interface Probes<Frame> {
  /** A statement, a turn of a loop or the disposal of a `using` variable is about to run. */
  statement(site: number): void;
  /** The arguments of a call are ready, and the call comes next. */
  call(site: number): void;
  /** A scope starts. Every function has one; a block only if it declares variables. */
  enter(scope: number): Frame;
  /** The scope ends, in whatever way, after its `using` variables are disposed. The module's never does. */
  leave(frame: Frame): void;
  /** A variable was initialised or assigned. A closure may write to a frame that has been left. */
  write(frame: Frame, slot: number, value: unknown): void;
  /** Two different objects are compared: by `===` or `!==` if `strictly`, or else by `==` or `!=`. */
  comparing(left: object, right: object, strictly: boolean): void;
  /** A `throw` statement is about to throw this value. */
  throwing(site: number, value: unknown): void;
}
