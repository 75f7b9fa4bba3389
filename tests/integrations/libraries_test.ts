// Runs each file of libraries/cases/, beside the snippets of the manual.
import { basename } from "node:path";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { addSnippets, copyProject, runCases, typeCheck } from "./project.ts";

const FIXTURES = "tests/integrations/libraries";

const project = once(() => {
  const folder = copyProject(FIXTURES);
  addSnippets(folder, (file) => !file.startsWith("app/"));
  return folder;
});

Deno.test("the snippets and the cases have the types that they claim", () => {
  typeCheck(project());
});

for (const path of listFiles(ROOT, `${FIXTURES}/cases`)) {
  Deno.test(`on Node: ${basename(path, ".ts")}`, (test) =>
    runCases(test, `cases/${basename(path)}`, { cwd: project() }));
}
