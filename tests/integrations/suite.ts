import { basename } from "node:path";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { addSnippets, copyProject, runCases, typeCheck } from "./project.ts";

interface Suite {
  /** The folder, in this one, that holds the fixtures and `cases/`. */
  folder: string;
  /** The pages of docs/integrations/ whose blocks the cases import. */
  pages: string[];
  /** Starts a server, whose address the cases get as `TURNOUT_SERVER_URL`. */
  startServer?: () => Promise<AsyncDisposable & { url: string }>;
}

/** Adds a test of the types, and one for each file of cases. */
export function testSuite({ folder, pages, startServer }: Suite): void {
  const fixtures = `tests/integrations/${folder}`;
  const project = once(() => {
    const copy = copyProject(fixtures);
    addSnippets(copy, pages);
    return copy;
  });

  Deno.test(`${folder}: the snippets and the cases have the types that they claim`, () => {
    typeCheck(project());
  });

  for (const path of listFiles(ROOT, `${fixtures}/cases`)) {
    Deno.test(`${folder}: ${basename(path, ".ts")}`, async (test) => {
      await using server = await startServer?.();
      await runCases(test, `cases/${basename(path)}`, {
        cwd: project(),
        env: server ? { TURNOUT_SERVER_URL: server.url } : {},
      });
    });
  }
}
