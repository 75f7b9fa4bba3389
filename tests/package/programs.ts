// What the package tests and the matrix share about the fixtures.
import { join } from "node:path";
import { ROOT } from "../../scripts/lib/project.ts";
import { installPackage, type Project } from "./install.ts";

export const BUN = join(ROOT, "tests/package/node_modules/bun/bin/bun.exe");

/** What fixtures/tour.mjs prints. */
export const TOUR = [
  "lifted: Ok(42)",
  'lifted throw: Err("SyntaxError")',
  "option: Some(1)",
  "nullish: None",
  'lifted rejection: Err("down")',
  'tasks: Ok("1,2")',
  'early exit: Err("stop at 1")',
  'revived: Ok("7")',
  "retry: Ok(3)",
  'timeout: Err("TimeoutError")',
  'abort: Err("AbortError")',
  "stream: Ok(1) Ok(2)",
  "fn: Ok(2)",
  'policy: Err("down") Err("CircuitOpenError")',
  "safe: Some(12) None",
  "schema: Ok(1)",
  "testing: true",
  "lint: function",
];

/** What fixtures/import.mjs and fixtures/require.cjs print. */
export const TOUR_WITH_FILES = [
  ...TOUR,
  'file: Ok("module")',
  'missing file: Err("ENOENT")',
];

export function lines(text: string): string[] {
  return text.trimEnd().split(/\r?\n/);
}

/** Installs the package beside a copy of the fixtures. */
export function installWithFixtures(source?: string): Project {
  const project = installPackage(source);
  project.copy("tests/package/fixtures");
  // The same text, which `nodenext` then resolves through `require`.
  project.copy(
    "tests/package/fixtures/types/consumer.ts",
    "types/consumer.cts",
  );
  return project;
}

/** The fixtures that must compile under `nodenext` with no further library. */
export const NODENEXT_FILES = [
  "types/consumer.ts",
  "types/consumer.cts",
  "types/mixed.mts",
];

/** Type-checks files strictly, libraries included, and throws on any error. */
export function typeCheck(
  project: Project,
  { tsc, files, options }: { tsc: string; files: string[]; options: object },
): void {
  const compilerOptions = {
    target: "ES2022",
    lib: ["ES2022"],
    types: [],
    module: "nodenext",
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    ...options,
  };
  project.write({
    "tsconfig.json": JSON.stringify({ compilerOptions, files }),
  });
  project.output("node", join(ROOT, tsc, "bin/tsc"));
}
