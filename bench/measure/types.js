import ts from "typescript";
import { budgets } from "../budgets.js";
import { formatFaults } from "../build.js";
import { range } from "../domain.js";
import { path } from "../runtimes.js";

const CHAINS = 200;

/** Five steps with types of their own, so that the compiler cannot reuse an earlier chain. */
const chain = (n) => `
interface Input${n} { id${n}: number }
interface Row${n} { name${n}: string }
interface Missing${n} { tag: "Missing${n}" }
interface Invalid${n} { tag: "Invalid${n}" }
interface Denied${n} { tag: "Denied${n}" }
declare function start${n}(): Result<Input${n}, Invalid${n}>;
declare function find${n}(id: number): Result<Row${n}, Missing${n}>;
declare function check${n}(name: string): Result<Row${n}[], Denied${n}>;
export const chain${n} = start${n}()
  .map((input) => input.id${n})
  .andThen((id) => find${n}(id))
  .map((row) => row.name${n})
  .andThen((name) => check${n}(name))
  .mapErr((error) => error.tag);
`;

/** Compiles only if the chain has its exact type: giving up with `any` would be cheap. */
const proof = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true : false;
if (chain0.isOk()) { const same: Same<typeof chain0.value, Row0[]> = true; }
if (chain0.isErr()) { const same: Same<typeof chain0.error, "Invalid0" | "Missing0" | "Denied0"> = true; }
`;

function check(specifier, code) {
  const file = path("chains.ts").replaceAll("\\", "/");
  const options = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) =>
    name === file
      ? `import type { Result } from "${specifier}";\n${code}`
      : readFile(name);
  const program = ts.createProgram([file], options, host);
  const faults = ts.getPreEmitDiagnostics(program);
  if (faults.length > 0) {
    throw new Error(
      `Cannot count instantiations as the chains must compile with ${specifier}:\n${
        formatFaults(faults)
      }`,
    );
  }
  return program.getInstantiationCount();
}

function count(specifier) {
  check(specifier, chain(0) + proof);
  return check(specifier, range(CHAINS).map(chain).join(""));
}

/** The compiler's type instantiations for the same chains, with us and with neverthrow. */
export function measureTypes() {
  const ours = count("@turnout/core");
  const theirs = count("neverthrow");
  const ratio = ours / theirs;
  const budget = budgets.instantiations;
  return { ours, theirs, ratio, budget, met: ratio <= budget };
}
