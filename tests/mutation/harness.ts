// What `deno test` runs in the copy: the tests of a plan, in one isolate.

export interface Plan {
  /** Test files, each with the places of the tests to run, if not all. */
  files: { file: string; only?: number[] }[];
  /** A file to write the `Coverage` to. */
  coverage?: string;
  /** Mutants to try in turn. Only for code and tests that keep no state. */
  batch?: string[];
}

/** The ids of the mutants whose code ran, while loading and in each test. */
export interface Coverage {
  loading: string[];
  tests: string[][];
}

interface Switches {
  recording: boolean;
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  mutantCoverage?: { static: object; perTest: Record<string, object> };
}

const { files, coverage, batch }: Plan = JSON.parse(Deno.args[0]);
const stryker: Switches = { recording: !!(coverage || batch) };
Object.assign(globalThis, { __stryker__: stryker });

const { test } = Deno;
const tests: { name: string; body: () => void | Promise<void> }[] = [];
for (const { file, only } of files) {
  let place = 0;
  Object.assign(Deno, {
    test(name: string, body: () => void) {
      if (!only || only.includes(place++)) tests.push({ name, body });
    },
  });
  await import(new URL(`../../${file}`, import.meta.url).href);
}

for (const [index, { name, body }] of tests.entries()) {
  test(name, () => {
    stryker.currentTestId = `${index}`;
    return body();
  });
}

function readCoverage(): Coverage {
  const hits = stryker.mutantCoverage;
  return {
    loading: Object.keys(hits?.static ?? {}),
    tests: tests.map((_, index) => Object.keys(hits?.perTest[index] ?? {})),
  };
}

if (coverage) {
  test("coverage", () => {
    Deno.writeTextFileSync(coverage, JSON.stringify(readCoverage()));
  });
}

if (batch) {
  test("batch", async () => {
    const hitLimit = 100_000;
    const reach = readCoverage().tests;
    for (const id of batch) {
      Object.assign(stryker, { activeMutant: id, hitCount: 0, hitLimit });
      let verdict = "survived";
      try {
        for (const [index, { body }] of tests.entries()) {
          if (reach[index].includes(id)) await body();
        }
      } catch {
        verdict = stryker.hitCount! > hitLimit ? "timeout" : "killed";
      }
      console.log(`mutant ${id} ${verdict}`);
    }
  });
}
