// Makes a copy of the checkout whose source holds every mutant behind a switch.
import { createHash } from "node:crypto";
import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { Instrumenter } from "@stryker-mutator/instrumenter";
import ts from "typescript";
import { listSources, ROOT } from "../../scripts/lib/project.ts";

export interface Mutant {
  id: string;
  file: string;
  /** Where it is and what it changes. */
  label: string;
  /** The same from run to run while its file is unchanged. */
  key: string;
}

/** Blanks out each `as T`, since Stryker mutates nothing inside a cast. */
function withoutCasts(source: string): string {
  let text = source;
  (function visit(node: ts.Node) {
    if (ts.isAsExpression(node)) {
      const from = node.expression.end;
      const blank = text.slice(from, node.end).replace(/./g, " ");
      text = text.slice(0, from) + blank + text.slice(node.end);
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest));
  return text;
}

/** Stryker cannot put a switch in the quoted name of a method. */
const quotedNames = {
  shouldIgnore: (path: { key: unknown; node: { type: string } }) =>
    path.key === "key" && path.node.type === "StringLiteral"
      ? "A quoted name"
      : undefined,
};

/** Stryker's switches count every hit. These are for when nobody asks. */
const QUICK_SWITCHES = `if (!globalThis.__stryker__?.recording) {
  const active = Deno.env.get("__STRYKER_ACTIVE_MUTANT__");
  stryMutAct_9fa48 = (id) => id === active;
  stryCov_9fa48 = () => {};
}
`;

export async function instrumentInto(copy: string): Promise<Mutant[]> {
  const filter = (path: string) => basename(path) !== "node_modules";
  const parts = [
    "deno.json",
    "package.json",
    "mod.ts",
    "src",
    "scripts",
    "tests",
  ];
  for (const path of parts) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true, filter });
  }
  for (const path of ["node_modules", "tests/node_modules"]) {
    symlinkSync(join(ROOT, path), join(copy, path));
  }
  const sources = new Map(
    listSources(copy).map((
      name,
    ) => [name, Deno.readTextFileSync(join(copy, name))]),
  );
  const log = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };
  // The instrumenter uses no other part of a logger.
  const { files, mutants } = await new Instrumenter(log as never).instrument(
    [...sources].map(([name, source]) => (
      { name, content: withoutCasts(source), mutate: true }
    )),
    { plugins: null, excludedMutations: [], ignorers: [quotedNames] },
  );
  for (const { name, content } of files) {
    const head = content.includes("stryCov_9fa48") ? QUICK_SWITCHES : "";
    Deno.writeTextFileSync(join(copy, name), head + content);
  }
  return mutants.filter(({ status }) => status !== "Ignored").map((mutant) => {
    const { id, fileName: file, location: { start, end } } = mutant;
    const source = sources.get(file)!;
    const lines = source.split("\n").slice(start.line, end.line + 1);
    lines.push(lines.pop()!.slice(0, end.column));
    const change = [lines.join("\n").slice(start.column), mutant.replacement]
      .map((code) => code.replace(/\s+/g, " ").slice(0, 70));
    return {
      id,
      file,
      label: `${file}:${start.line + 1}  ${change.join("  ->  ")}`,
      key: createHash("sha1")
        .update(JSON.stringify([source, start, end, mutant.replacement]))
        .digest("hex"),
    };
  });
}
