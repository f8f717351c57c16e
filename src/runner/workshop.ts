// The page's one compiler and one sandbox. They start as soon as this is imported.
import { Compiler } from "./compiler.ts";
import { Sandbox } from "./sandbox.ts";

export const compiler = new Compiler();
export const sandbox = new Sandbox();
