import { resolve } from "node:path";
import { ROOT } from "./project.ts";

/** Where a command runs, and what is added to its environment. */
export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** What a finished command left. */
export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs a command to its end and collects its output. */
export function capture(command: string[], options: RunOptions = {}): Outcome {
  const [program, ...args] = command;
  const { code, stdout, stderr } = new Deno.Command(program, {
    args,
    cwd: options.cwd ?? ROOT,
    env: { NO_COLOR: "1", ...options.env },
  }).outputSync();
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}

/** Gives what a command prints, or throws with all of its output. */
export function output(command: string[], options?: RunOptions): string {
  const { code, stdout, stderr } = capture(command, options);
  if (code === 0) return stdout;
  throw new Error(
    `Command "${command.join(" ")}" exited with ${code}\n${stdout}${stderr}`,
  );
}

/** Runs Deno on this terminal and gives its exit code. */
export function deno(args: string[], options: RunOptions = {}): number {
  return new Deno.Command(Deno.execPath(), {
    args,
    cwd: ROOT,
    stdout: "inherit",
    stderr: "inherit",
    ...options,
  }).outputSync().code;
}

/** The flags that put the `@std` adapters in place on the npm-only route. */
export function routeFlags(): string[] {
  const map = Deno.env.get("TURNOUT_IMPORT_MAP");
  return map ? [`--import-map=${resolve(ROOT, map)}`] : [];
}

/** Ends a check: prints its problems, and fails if there is one. */
export function conclude(problems: string[]): never {
  for (const problem of problems) console.error(problem);
  Deno.exit(problems.length > 0 ? 1 : 0);
}
