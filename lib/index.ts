export * from "./errors.ts";
export { inspect, type Inspection, type InspectOptions } from "./containers/inspect.ts";
