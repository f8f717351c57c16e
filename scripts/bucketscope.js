#!/usr/bin/env node
import { perform } from "./command.js";
import { reportFailure } from "./failure.js";
import { parseOptions } from "./options.js";

await reportFailure(() => perform(parseOptions(process.argv.slice(2))));
