import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  assertEquals,
  assertGreaterOrEqual,
  assertLess,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { folderOf, onDeno, run, start } from "./run.ts";

const MAIN = "download/main.ts";

/** Counts the files in a folder, each of which must be whole. */
function countWhole(folder: string) {
  const names = readdirSync(folder);
  for (const name of names) {
    const text = readFileSync(join(folder, name), "utf8");
    assertEquals(text, `This is file ${parseInt(name)}\n`.repeat(1000));
  }
  return names.length;
}

Deno.test("download gets every file through each fault, within the limit", () => {
  const out = join(folderOf({}), "new/folder");
  const { code, stdout, stderr } = run(MAIN, "--out", out, "--timeout=2000");
  const waitAfter = (fault: string) =>
    Number(stdout.match(`\n${fault}; again in (\\d+) ms`)?.[1]);

  assertGreaterOrEqual(waitAfter("2.txt: The connection failed"), 100);
  assertGreaterOrEqual(waitAfter("4.txt: Timed out after 2000 ms"), 100);
  assertEquals(waitAfter("6.txt: The server answered 429"), 1000);
  assertGreaterOrEqual(waitAfter("8.txt: The server answered 503"), 1000);
  assertGreaterOrEqual(waitAfter("10.txt: The server answered 500"), 100);
  assertMatch(stdout, /\n\[40\/40\] failed: 0, retries: 1\d\nSaved 40 of 40\n/);
  assertMatch(stdout, /The server saw 5\d requests, 4 at once at most\n$/);
  assertEquals([code, stderr, countWhole(out)], [0, "", 40]);
});

Deno.test("download does not retry a 404, and saves the other files", () => {
  const out = folderOf({});
  const { code, stdout } = run(
    MAIN,
    `--out=${out}`,
    "--files=42",
    "--limit=20",
  );
  assertEquals(
    stdout.match(/^41\.txt.*404.*/gm)?.join(),
    "41.txt: The server answered 404",
  );
  assertStringIncludes(stdout, "Saved 40 of 42\n");
  assertEquals([code, countWhole(out)], [1, 40]);
});

Deno.test("download stops on Ctrl-C, and leaves only whole files", async () => {
  const out = folderOf({});
  // With this timeout, 4.txt stalls for good unless the signal cancels it.
  await using child = start(
    onDeno(MAIN, `--out=${out}`, "--timeout=3600000", "--limit=1"),
  );
  await child.printed(/\[3\/40\]/);
  const { code, signal, stdout } = await child.stop("SIGINT");
  assertMatch(stdout, /\[3\/40\].*\nStopped by Ctrl-C\n$/);
  assertEquals([code, signal, countWhole(out)], [130, null, 3]);
});

Deno.test("download stops everything when a file cannot be written", () => {
  const out = folderOf({ "1.txt/in_the_way": "" });
  const { code, stderr } = run(MAIN, `--out=${out}`, "--timeout=3600000");
  assertMatch(stderr, /^Cannot save the files: EISDIR.*1\.txt/);
  assertLess(readdirSync(out).length, 40);
  assertEquals(code, 2);
});

Deno.test("download names an option that is wrong", () => {
  for (const flag of ["--limit=0", "--timeout=1s", "--fast"]) {
    const { code, stderr } = run(MAIN, flag);
    assertStringIncludes(stderr, `'${flag.split("=")[0]}'`);
    assertEquals(code, 2);
  }
});
