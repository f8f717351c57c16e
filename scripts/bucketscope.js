#!/usr/bin/env node
import { reportFailure } from "./failure.js";
import { parseOptions, serve } from "./serve.js";

await reportFailure(() => serve(parseOptions(process.argv.slice(2))));
