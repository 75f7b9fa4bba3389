// Tries every mutant of src/ and lists the survivors; fails under 90% killed.
// `--survivors` keeps the last run's other verdicts for files that are unchanged.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { installStale } from "../../scripts/lib/dependencies.ts";
import { listFiles, readJson, ROOT } from "../../scripts/lib/project.ts";
import type { Coverage, Plan } from "./harness.ts";
import { instrumentInto, type Mutant } from "./mutants.ts";

type Verdict = "killed" | "timeout" | "survived";
interface Suite extends Coverage {
  file: string;
  ms: number;
  reach: Set<string>;
}

const TESTS =
  /^tests\/(base|errors|fn|job|lint|peers|policy|properties|safe|schema|task|testing|values)\/[\w/]+_test\.ts$/;
/** These need the packed package, or take many seconds. */
const LEFT_OUT =
  /(lint\/(package|other_rules)|(job|policy)\/(process|scale|http)|zone_process)_test/;
/** These are slow to load, so they meet only the mutants of their folder. */
const LOCAL = /lint\/|(job|policy)\/copies_test/;
const REPORT = join(ROOT, "tests/mutation/report.json");
const CORES = navigator.hardwareConcurrency;

const copy = Deno.makeTempDirSync({ prefix: "turnout_mutation_" });

async function runTests(plan: Plan, limit: number, mutant = "") {
  const start = performance.now();
  const child = new Deno.Command(Deno.execPath(), {
    args: [
      ...["test", "-A", "--no-check", "--fail-fast", "--config=deno.json"],
      "--import-map=tests/adapters/import_map.json",
      "--v8-flags=--max-old-space-size=1024",
      ...["tests/mutation/harness.ts", "--", JSON.stringify(plan)],
    ],
    cwd: copy,
    env: {
      NO_COLOR: "1",
      DENO_DIR: join(copy, "cache"),
      TMPDIR: join(copy, "tmp"),
      __STRYKER_ACTIVE_MUTANT__: mutant,
    },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const timer = setTimeout(() => child.kill("SIGKILL"), limit);
  const { success, signal, stdout, stderr } = await child.output();
  clearTimeout(timer);
  // A signal comes from the time limit or from the memory cap.
  const verdict: Verdict = success ? "survived" : signal ? "timeout" : "killed";
  const text = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { verdict, text: text.join(""), ms: performance.now() - start };
}

async function mustPass(plan: Plan) {
  const outcome = await runTests(plan, 600_000);
  if (outcome.verdict === "survived") return outcome;
  throw new Error(`The tests fail without a mutant\n${outcome.text}`);
}

async function onEachCore<T>(items: T[], work: (item: T) => Promise<void>) {
  const queue = items.values();
  await Promise.all(Array.from({ length: CORES }, async () => {
    for (const item of queue) await work(item);
  }));
}

const folderOf = (file: string) => file.split("/")[1];
const isLint = ({ file }: { file: string }) => folderOf(file) === "lint";

/** The test files that reach a mutant, in groups, likeliest killer first. */
function stagesFor(mutant: Mutant, all: Mutant[], suites: Suite[]): Suite[][] {
  const near = all.filter(({ file, id }) =>
    file === mutant.file && Math.abs(+id - +mutant.id) < 15
  );
  const promise = ({ file, ms, reach }: Suite) =>
    (folderOf(file) === folderOf(mutant.file) ? 4 : 1) *
    near.filter(({ id }) => reach.has(id)).length ** 2 / ms;
  const ranked = suites
    .filter((suite) => suite.reach.has(mutant.id))
    .filter(({ file }) =>
      !LOCAL.test(file) || folderOf(file) === folderOf(mutant.file)
    )
    .sort((a, b) => promise(b) - promise(a));
  const cuts = isLint(mutant) ? [0] : [0, 1, 6];
  return cuts.map((cut, index) => ranked.slice(cut, cuts[index + 1]))
    .filter((stage) => stage.length > 0);
}

const verdicts: Record<string, Verdict> = {};
try {
  installStale(["tests"]);
  Deno.mkdirSync(join(copy, "tmp"));
  const mutants = await instrumentInto(copy);
  if (Deno.args.includes("--survivors") && existsSync(REPORT)) {
    const last = readJson<typeof verdicts>(REPORT);
    for (const { key } of mutants) {
      if (last[key] && last[key] !== "survived") verdicts[key] = last[key];
    }
  }
  const open = () => mutants.filter(({ key }) => !verdicts[key]);
  console.error(`Trying ${open().length} of ${mutants.length} mutants`);
  const record = ({ key, label }: Mutant, verdict: Verdict) => {
    verdicts[key] = verdict;
    Deno.writeTextFileSync(REPORT, JSON.stringify(verdicts));
    if (verdict !== "killed") console.log(`${verdict} ${label}`);
  };

  const files = listFiles(copy, "tests")
    .filter((file) => TESTS.test(file) && !LEFT_OUT.test(file))
    .map((file) => ({ file }));
  const suites: Suite[] = [];
  await mustPass({ files });
  await onEachCore(files, async ({ file }) => {
    const coverage = join(copy, `${file}.json`);
    const { ms } = await mustPass({ files: [{ file }], coverage });
    const { loading, tests } = readJson<Coverage>(coverage);
    const reach = new Set([...loading, ...tests.flat()]);
    suites.push({ file, ms, reach, loading, tests });
  });

  // ESLint and TypeScript are slow to load, and the rules keep no state between
  // files. So their mutants share a process, unless they act while it loads.
  const atLoad = new Set(suites.flatMap(({ loading }) => loading));
  const shared = open().filter(isLint).filter(({ id }) => !atLoad.has(id));
  const batches = Map.groupBy(shared, (_, index) => index % CORES);
  await onEachCore([...batches.values()], async (batch) => {
    const { text } = await runTests({
      files: files.filter(isLint),
      batch: batch.map(({ id }) => id),
    }, 20_000 + 500 * batch.length);
    for (const mutant of batch) {
      const found = text.match(`mutant ${mutant.id} (\\w+)`);
      if (found) record(mutant, found[1] as Verdict);
    }
  });

  await onEachCore(open(), async (mutant) => {
    const { id } = mutant;
    for (const stage of stagesFor(mutant, mutants, suites)) {
      const limit = stage.reduce((sum, { ms }) => sum + 2 * ms, 2500);
      const files = stage.map(({ file, loading, tests }) => ({
        file,
        only: loading.includes(id)
          ? undefined
          : tests.flatMap((ids, place) => ids.includes(id) ? [place] : []),
      }));
      const { verdict } = await runTests({ files }, limit, id);
      if (verdict !== "survived") return record(mutant, verdict);
    }
    record(mutant, "survived");
  });

  const [killed, timeout, survived] = ["killed", "timeout", "survived"].map((
    verdict,
  ) => mutants.filter(({ key }) => verdicts[key] === verdict).length);
  const score = 100 * killed / mutants.length;
  console.log(
    `${mutants.length} mutants: ${killed} killed (${score.toFixed(1)}%), ` +
      `${timeout} timed out, ${survived} survived`,
  );
  Deno.exitCode = score >= 90 ? 0 : 1;
} finally {
  rmSync(copy, { recursive: true });
}
