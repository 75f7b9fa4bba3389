// Reads a folder of cases. A case is a file of a project, in up to three parts:
//
//   === name.ts      its text; with "(fails)", it does not compile afterwards
//   --- after        its text after the run, if that differs
//   --- places       what is reported in it, as "line: start of the reason"
import { readdirSync, readFileSync } from "node:fs";

export function readCases(name) {
  const folder = new URL(`../${name}/`, import.meta.url);
  const files = readdirSync(folder).filter((file) => file.endsWith(".txt"));
  return files.flatMap((file) =>
    readFileSync(new URL(file, folder), "utf8").split(/^=== /m).slice(1)
      .map((text) => {
        const [, name, fails, rest] = text.match(/^(\S+)(.*)\n([^]*)/);
        const [code, places = ""] = rest.split(/^--- places\n/m);
        const [before, after = before] = code.split(/^--- after\n/m);
        return {
          path: `${file.replace(".txt", "")}/${name}`,
          fails: !!fails,
          before,
          after,
          places: places.split("\n").filter(Boolean),
        };
      })
  );
}
