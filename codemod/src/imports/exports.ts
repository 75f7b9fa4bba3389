// Rewrites re-exports. `Module.offers` tells other files what this leaves.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { addBefore, removeStatement, rewriteList } from "../text/layout.ts";
import {
  CORE,
  type Export,
  isLastingAlias,
  successorOf,
  successorsOf,
  TURNOUT_NAMES,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";
import { styleOf } from "./imports.ts";
import { Module } from "./modules.ts";
import type { Names } from "./names.ts";

/** One name that takes the place of a re-export. */
interface Entry {
  readonly specifier: ts.ExportSpecifier;
  readonly name: TurnoutName;
  readonly exported: string;
  readonly use: Use;
}

function clash(name: string): string {
  return `This module has another export named ${name}, so its users take Turnout's ${name} from ${CORE}`;
}

function entriesOf(
  specifier: ts.ExportSpecifier,
  old: Export,
  use: Use,
): Entry[] {
  const exported = specifier.name.text;
  return isLastingAlias(exported, old)
    ? [{ specifier, name: successorOf(old), exported, use }]
    : successorsOf(old, use)
      .map((name) => ({ specifier, name, exported: name, use }));
}

function writeStatement(
  source: Source,
  names: Names,
  list: ts.NamedExports,
  replaced: Map<ts.ExportSpecifier, Entry[]>,
): void {
  const statement = list.parent;
  const from = statement.moduleSpecifier &&
    Module.at(source, statement.moduleSpecifier);
  const extra: string[] = [];
  const direct: string[] = [];

  const texts = list.elements.map((specifier) => {
    const entries = replaced.get(specifier);
    const inner = specifier.propertyName ?? specifier.name;
    if (!entries) return specifier.getText();
    if (from?.keeps(inner.text) && from.keeps(specifier.name.text)) {
      return specifier.getText();
    }
    const binding = !from && ts.isIdentifier(inner)
      ? names.bindingOf(inner)
      : undefined;
    if (binding) binding.oldUse ??= "type";

    const [first, ...rest] = entries.flatMap(({ name, exported, use }) => {
      const isKept = !!from?.keeps(inner.text) && exported !== name;
      const local = isKept
        ? inner.text
        : from
        ? name
        : names.use(name, use, binding);
      const text = local === exported ? local : `${local} as ${exported}`;
      const marked = use === "type" ? `type ${text}` : text;
      if (!from || isKept || from.offers(name, use)) {
        return specifier.isTypeOnly ? marked : text;
      }
      direct.push(marked);
      return [];
    });
    extra.push(...rest);
    return first;
  });

  if (direct.length) {
    const { core, semicolon } = styleOf(source);
    const text = `export { ${direct.join(", ")} } from ${core}${semicolon}`;
    addBefore(source.edits, statement.getStart(), text);
  }
  if (texts.some(Boolean)) {
    rewriteList(source.edits, list.elements, texts, extra);
  } else removeStatement(source.edits, statement);
}

/** Two stars that bring one name hide it, or fail to compile. */
function reportStarClashes(
  source: Source,
  stars: ts.ExportDeclaration[],
): void {
  const modules = stars.map((star) => Module.at(source, star.moduleSpecifier!));
  const others = "Job Jobs None Option Options Some Panic TaggedError " +
    "AbortError DecodeError TimeoutError UnknownError";
  modules.forEach((module, index) => {
    const brought = [
      ...TURNOUT_NAMES.filter((name) => module.offers(name, "type")),
      ...module.isWhole && module.moves ? others.split(" ") : [],
    ];
    for (const name of brought) {
      if (!modules.some((other) => other.isTaken(name))) continue;
      source.report(
        stars[index],
        `This now brings Turnout's ${name}, and another export * here brings a ${name} too. Export the one that you mean by name`,
      );
    }
  });
}

export function rewriteExports(source: Source, names: Names): void {
  const { file, types } = source;
  const statements = file.statements.filter(ts.isExportDeclaration);
  const stars = statements.filter(({ exportClause }) => !exportClause);
  if (stars.length > 1) reportStarClashes(source, stars);

  const replaced = new Map<ts.ExportSpecifier, Entry[]>();
  const chosen = new Map<string, Entry>();
  for (const { exportClause } of statements) {
    if (!exportClause || !ts.isNamedExports(exportClause)) continue;
    for (const specifier of exportClause.elements) {
      const symbol = types.checker.getSymbolAtLocation(specifier.name);
      const old = types.exportOf(symbol);
      if (!old) continue;
      replaced.set(specifier, []);
      for (const entry of entriesOf(specifier, old, types.useOf(symbol))) {
        const rival = chosen.get(entry.exported);
        if (Module.at(source, file).isTaken(entry.exported)) {
          source.report(specifier, clash(entry.exported));
        } else if (!rival || rival.use === "type" && entry.use === "value") {
          chosen.set(entry.exported, entry);
        }
      }
    }
  }
  for (const entry of chosen.values()) {
    replaced.get(entry.specifier)!.push(entry);
  }
  for (
    const list of new Set([...replaced.keys()].map(({ parent }) => parent))
  ) {
    writeStatement(source, names, list, replaced);
  }
}
