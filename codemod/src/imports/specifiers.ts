// Points each import of neverthrow at Turnout.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { calleeName, eachChild } from "../syntax/nodes.ts";
import { CORE, NEVERTHROW } from "../vocabulary.ts";

/** Whether a string names a module that is imported, in any form. */
export function isSpecifier({ parent }: ts.StringLiteralLike): boolean {
  if (ts.isCallExpression(parent)) {
    return parent.expression.kind === ts.SyntaxKind.ImportKeyword ||
      calleeName(parent) === "require";
  }
  return ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) ||
    ts.isJSDocImportTag(parent) || ts.isExternalModuleReference(parent) ||
    ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent);
}

/** The strings in a file that name neverthrow or a file of it. */
export function findMentions(file: ts.SourceFile): ts.StringLiteralLike[] {
  const found: ts.StringLiteralLike[] = [];
  const visit = (node: ts.Node): void => {
    if (!ts.isStringLiteralLike(node)) eachChild(node, visit);
    else if (/^(npm:)?neverthrow($|[/@])/.test(node.text)) found.push(node);
  };
  if (file.text.includes(NEVERTHROW)) visit(file);
  return found;
}

export function swapSpecifiers(source: Source): void {
  const { edits, types } = source;
  for (const node of findMentions(source.file)) {
    const { parent } = node;
    const isUntyped = ts.isCallExpression(parent) && types.isUntyped(parent);
    if (node.text !== NEVERTHROW || !isSpecifier(node) || isUntyped) {
      source.needsNeverthrow = true;
      source.report(
        node,
        `This names neverthrow and was left. A mock, an augmentation or a setting has to be written anew for ${CORE}`,
      );
      continue;
    }
    edits.replaceRange(node.getStart() + 1, node.end - 1, CORE);
    source.rewrites++;

    // Turnout has no default export, which for neverthrow is the whole module.
    const clause = ts.isImportDeclaration(parent) && parent.importClause;
    if (!clause || !clause.name) continue;
    if (!clause.namedBindings) edits.before(clause.name.getStart(), "* as ");
    else {
      source.report(
        clause.name,
        `Turnout has no default export. Write import * as ${clause.name.text}`,
      );
    }
  }
}
