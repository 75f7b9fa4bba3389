// Runs `deno doc` with the given flags on every entry.
import { deno } from "./lib/process.ts";
import { readConfig } from "./lib/project.ts";

Deno.exit(deno(["doc", ...Deno.args, ...Object.values(readConfig().exports)]));
