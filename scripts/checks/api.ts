// Compares the public API with its committed snapshot; `--update` rewrites it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { conclude } from "../lib/process.ts";
import { ROOT } from "../lib/project.ts";
import { describePublicApi } from "../lib/public_api.ts";

const SNAPSHOT = "scripts/api_snapshot.txt";

/** Records the present API. */
export function updateApi(root: string): void {
  writeFileSync(join(root, SNAPSHOT), describePublicApi(root));
}

/** Names each part of the API that differs from the snapshot. */
export function checkApi(root: string): string[] {
  const split = (text: string) =>
    text.replaceAll("\r\n", "\n").trim().split("\n\n");
  const titlesOnlyIn = (these: string[], those: string[]) =>
    these.filter((section) => !those.includes(section))
      .map((section) => section.split("\n")[0].slice("// ".length));

  const before = split(readFileSync(join(root, SNAPSHOT), "utf8"));
  const after = split(describePublicApi(root));
  const gone = titlesOnlyIn(before, after);
  const come = titlesOnlyIn(after, before);
  return [
    ...gone.map((t) => `${come.includes(t) ? "Changed" : "Removed"} ${t}`),
    ...come.filter((t) => !gone.includes(t)).map((t) => `Added ${t}`),
  ];
}

if (import.meta.main) {
  if (Deno.args.includes("--update")) {
    updateApi(ROOT);
  } else {
    const changes = checkApi(ROOT);
    const advice = `Run the task update:api and review the diff of ${SNAPSHOT}`;
    conclude(changes.length > 0 ? [...changes, advice] : []);
  }
}
