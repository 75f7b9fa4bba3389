// Runs the main example. Task runners move to the top of the checkout, so a
// folder is resolved here, from where the command was typed.
import { resolve } from "node:path";
import { installStale } from "./lib/dependencies.ts";
import { deno, routeFlags } from "./lib/process.ts";

const typedIn = Deno.env.get("INIT_CWD") ?? Deno.cwd();
const args = Deno.args
  .map((arg) => arg.startsWith("-") ? arg : resolve(typedIn, arg));

installStale(["examples"]);
Deno.exit(deno([
  "run",
  "--config=deno.json", // else examples/package.json hides it
  "--allow-read",
  "--allow-env",
  ...routeFlags(),
  "examples/check_deps/main.ts",
  ...args,
]));
