// The declarations name Symbol.dispose, whatever library a user's tsconfig chooses.
/// <reference lib="esnext.disposable" preserve="true" />
export * from "./errors.ts";
export { inspect, type Inspection, type InspectOptions } from "./containers/inspect.ts";
