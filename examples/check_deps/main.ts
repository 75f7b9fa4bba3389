// Checks a project's installed dependencies against its package.json.
// Exits with 0 if all is well, 1 on problems, and 2 if it cannot check.
import { resolve } from "node:path";
import process from "node:process";
import { count, isText, show } from "../common/values.ts";
import { checkProject, type Row } from "./check.ts";
import { table } from "./table.ts";

const USAGE = `Usage: npm start [folder]
Checks the installed dependencies of a project against its package.json, and
at the root of an npm or pnpm workspace, those of each member too.

Not checked:
- the dependencies of dependencies, packages that nothing asks for, lock files
- the version behind a git URL, path, tag or catalog: entry, or under Yarn's
  resolutions; it only has to be installed
- installs without node_modules, such as Plug'n'Play`;

const HEADER = ["", "Package", "Type", "Wanted", "Installed", "Status"];

const showSpec = (spec: unknown) =>
  isText(spec) && spec !== "" ? spec : show(spec);

const cells = ({ name, type, spec, override, version, verdict }: Row) => [
  verdict.ok ? "✓" : "✗",
  name,
  type,
  override.map((by) => `${showSpec(by)} (overrides ${showSpec(spec)})`)
    .unwrapOr(showSpec(spec)),
  version.unwrapOr("-"),
  verdict.unwrapOrElse((problem) => problem),
];

const [folder = ".", ...extra] = process.argv.slice(2);
if (folder === "--help" || folder === "-h") {
  console.log(USAGE);
} else if (folder.startsWith("-") || extra.length > 0) {
  console.error(`Unexpected argument "${extra[0] ?? folder}"\n${USAGE}`);
  process.exitCode = 2;
} else {
  process.exitCode = await checkProject(resolve(folder)).match({
    Ok(reports) {
      for (const { file, rows, malformed } of reports) {
        console.log(`Checking ${file}\n`);
        if (rows.length > 0) console.log(`${table(HEADER, rows.map(cells))}\n`);
        for (const problem of malformed) console.log(`✗ ${problem}\n`);
      }

      const rows = reports.flatMap(({ rows }) => rows);
      const problems = reports.flatMap(({ malformed }) => malformed).length +
        rows.filter(({ verdict }) => !verdict.ok).length;
      const checked = count(rows.length, "dependency", "dependencies");
      console.log(`${checked}, ${count(problems, "problem")}`);
      return problems > 0 ? 1 : 0;
    },
    Err(error) {
      console.error(error.message);
      return 2;
    },
  });
}
