// Finds the remedies that might cure an error.
import { ts } from "../compiler.cts";
import type { Drafts } from "../drafts.ts";
import type { Remedy, RemedyKind } from "../remedy.ts";
import type { Types } from "../syntax/types.ts";
import type { Project } from "../workspace/projects.ts";
import type { NewError } from "./type_check.ts";

function nodeAt(node: ts.Node, offset: number): ts.Node {
  const child = ts.forEachChild(
    node,
    (each) => each.pos <= offset && offset < each.end ? each : undefined,
  );
  return child ? nodeAt(child, offset) : node;
}

/** The nearest statement, or member of a class, around a node. */
function statementOf(node: ts.Node): ts.Node {
  return ts.findAncestor(
    node,
    (each) =>
      ts.isStatement(each) && !ts.isBlock(each) ||
      ts.isClassElement(each) && ts.isClassLike(each.parent),
  ) ?? node;
}

/** The code that decides the type of a declaration. */
function sourceOfType(declaration: ts.Declaration): ts.Node {
  const mayBeAnnotated = ts.isFunctionLike(declaration) ||
    ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) ||
    ts.isPropertyDeclaration(declaration);
  return mayBeAnnotated && declaration.type || statementOf(declaration);
}

/** A statement, and all the rewritten code from which its types are inferred. */
function withSources(start: ts.Node, types: Types, drafts: Drafts): ts.Node[] {
  const found = new Set([start]);
  const follow = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, follow);
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? types.shorthandTargetOf(node.parent)
      : types.targetOf(node);
    for (const declaration of symbol?.declarations ?? []) {
      // The members of these are followed one by one, where they are used.
      if (ts.isSourceFile(declaration) || ts.isClassLike(declaration)) continue;
      if (drafts.byPath.has(declaration.getSourceFile().fileName)) {
        found.add(sourceOfType(declaration));
      }
    }
  };
  for (const node of found) follow(node);
  return [...found];
}

/** The remedies of one kind for an error of a project, the nearest first. */
export function suspectsOf(
  { path, origin }: NewError,
  kind: RemedyKind,
  { drafts, project }: { drafts: Drafts; project: Project },
): Remedy[] {
  const { program, setting } = drafts.read(project);
  const remediesIn = (node: ts.Node): Remedy[] =>
    drafts.byPath.get(node.getSourceFile().fileName)?.remedies
      .filter((remedy) => remedy.kind === kind)
      .filter(({ start, end }) => start >= node.pos && end <= node.end) ?? [];
  // The error was found in that file.
  const statement = statementOf(nodeAt(program.getSourceFile(path)!, origin));
  switch (kind) {
    case "given types": {
      const sources = withSources(statement, setting.types, drafts);
      return [...new Set(sources.flatMap(remediesIn))];
    }
    case "undefined":
    case "partial":
      return remediesIn(statement)
        .filter(({ start, end }) => start <= origin && origin < end);
    default:
      return remediesIn(statement);
  }
}
