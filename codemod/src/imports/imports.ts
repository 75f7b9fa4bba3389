// Writes the imports that the rewritten file needs.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { contains } from "../syntax/nodes.ts";
import { addBefore, removeStatement, rewriteList } from "../text/layout.ts";
import {
  CORE,
  NEVERTHROW,
  successorOf,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";
import type { Binding, Clause } from "./clauses.ts";
import type { Names } from "./names.ts";

/** The end of a statement that takes from Turnout, in the style of the file. */
export function styleOf({ file }: Source): { core: string; semicolon: string } {
  const simple = file.statements.filter((statement) =>
    ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement) ||
    ts.isVariableStatement(statement) || ts.isExpressionStatement(statement)
  ).map((statement) => statement.getText());
  const quote = (simple[0] ?? "").match(/["']/)?.[0] ??
    file.text.match(/[(=] ?(["'])/)?.[1] ?? '"';
  const hasSemicolons = simple[0]?.endsWith(";") ?? /;\s*$/m.test(file.text);
  return { core: quote + CORE + quote, semicolon: hasSemicolons ? ";" : "" };
}

function entry(name: string, local: string, isImport: boolean): string {
  if (name === local) return name;
  return isImport ? `${name} as ${local}` : `${name}: ${local}`;
}

function hasTypeModifier({ node }: Binding): boolean {
  return ts.isImportSpecifier(node) && node.isTypeOnly;
}

/** Gives a name to the clause that suits it best, if one can import it. */
function assign(
  source: Source,
  clauses: Clause[],
  [name, local]: [TurnoutName, string],
  uses: Set<Use>,
): boolean {
  const use = uses.has("value") ? "value" : "type";
  const able = clauses.filter(({ list, module, isTypeOnly }) =>
    module.offers(name, use) && !(isTypeOnly && use === "value") &&
    (ts.isNamedImports(list) || source.isJavaScript || !uses.has("type"))
  );
  const forerunner = able.flatMap(({ bindings }) => bindings)
    .find((binding) => successorOf(binding.export) === name);
  const clause = forerunner?.clause ?? able[0];
  if (!clause) return false;

  const isImport = ts.isNamedImports(clause.list);
  // A type that was imported without the modifier stays so.
  const wasPlainType = forerunner && !hasTypeModifier(forerunner) &&
    forerunner.oldUse !== "value";
  const isMarked = use === "type" && isImport && !source.isJavaScript &&
    !clause.isTypeOnly && !wasPlainType;
  clause.added.set(
    name,
    (isMarked ? "type " : "") + entry(name, local, isImport),
  );
  return true;
}

/** The statement that would be left with nothing to do if a list were empty. */
function statementOf({ list }: Clause): ts.Node | undefined {
  if (ts.isNamedImports(list)) {
    const statement = list.parent.parent;
    return list.parent.name || ts.isJSDocImportTag(statement)
      ? undefined
      : statement;
  }
  const { parent } = list.parent;
  return ts.isVariableDeclarationList(parent) &&
      parent.declarations.length === 1
    ? parent.parent
    : undefined;
}

function writeClause(source: Source, clause: Clause): void {
  const { list, bindings } = clause;
  const isImport = ts.isNamedImports(list);
  const added = new Map(clause.added);
  const texts = list.elements.map((element) => {
    const binding = bindings.find(({ node }) => node === element);
    if (!binding) return element.getText();
    if (binding.lasting && binding.isNeeded) {
      return (hasTypeModifier(binding) ? "type " : "") +
        entry(binding.lasting, binding.local, isImport);
    }
    const successor = successorOf(binding.export);
    const text = added.get(successor);
    added.delete(successor);
    return text;
  });

  const statement = statementOf(clause);
  if (statement && !added.size && texts.every((text) => text === undefined)) {
    const wasLoaded = bindings.some(({ oldUse }) => oldUse === "value");
    if (statement.getText().includes(NEVERTHROW) || !wasLoaded) {
      return removeStatement(source.edits, statement);
    }
    // Loading another module may have effects.
    const from = isImport
      ? list.parent.parent.moduleSpecifier
      : list.parent.initializer;
    if (from) {
      const keyword = isImport ? "import " : "";
      return source.edits.replaceRange(
        statement.getStart(),
        from.getStart(),
        keyword,
      );
    }
  }
  rewriteList(source.edits, list.elements, texts, [...added.values()]);
}

function isCommonJs({ file, isJavaScript }: Source): boolean {
  if (!isJavaScript || file.fileName.endsWith(".mjs")) return false;
  return file.fileName.endsWith(".cjs") || !ts.isExternalModule(file) &&
      contains(
        file,
        (node) =>
          ts.isIdentifier(node) && /^(require|exports)$/.test(node.text),
      );
}

function addImport(source: Source, names: Names, missing: Missing[]): void {
  const { file, edits, isJavaScript } = source;
  const { core, semicolon } = styleOf(source);
  const isImport = !isCommonJs(source);
  const isTypeOnly = !isJavaScript &&
    missing.every(([, use]) => use === "type");
  const list = missing.toSorted().map(([name, use]) =>
    (use === "type" && !isJavaScript && !isTypeOnly ? "type " : "") +
    entry(name, names.localFor(name), isImport)
  ).join(", ");
  const text =
    (isImport
      ? `import ${isTypeOnly ? "type " : ""}{ ${list} } from ${core}`
      : `const { ${list} } = require(${core})`) + semicolon;

  // Directives such as "use client" have to stay first.
  const first =
    file.statements.find((statement) =>
      !ts.isExpressionStatement(statement) ||
      !ts.isStringLiteral(statement.expression)
    ) ?? file.endOfFileToken;
  const comments = ts.getLeadingCommentRanges(file.text, first.pos) ?? [];
  // Comments that touch a statement are about it, but for the file's pragmas.
  let start = first.getStart();
  const isLoader = ts.isImportDeclaration(first);
  for (const { pos, end } of comments.toReversed()) {
    const comment = file.text.slice(pos, end);
    const isAboutLine = /next-line|@ts-(ignore|expect)|-ignore /.test(comment);
    const isPragma = /^\/\/\/|@ts-(no)?check|@jsx|-environment|-disable|-file\b/
      .test(comment);
    const isApart = /\n\s*\n/.test(file.text.slice(end, start));
    if (isApart || !isAboutLine && (isLoader || isPragma)) break;
    start = pos;
  }
  addBefore(edits, start, text);
}

type Missing = [name: TurnoutName, use: Use];

export function writeImports(source: Source, names: Names): void {
  // What was imported and never used is carried over as it is.
  for (const binding of names.clauses.flatMap(({ bindings }) => bindings)) {
    if (binding.oldUse) continue;
    const isType = binding.clause.isTypeOnly || hasTypeModifier(binding);
    names.use(successorOf(binding.export), isType ? "type" : "value", binding);
  }
  const missing: Missing[] = [];
  for (const [scope, needs] of names.needs) {
    const clauses = names.clauses.filter((clause) => clause.scope === scope);
    for (const [name, uses] of needs) {
      if (assign(source, clauses, [name, names.localFor(name)], uses)) continue;
      missing.push([name, uses.has("value") ? "value" : "type"]);
    }
  }
  for (const clause of names.clauses) writeClause(source, clause);
  if (missing.length) addImport(source, names, missing);
}
