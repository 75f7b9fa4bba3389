// A namespace is rewritten member by member, so one that is passed on is missed.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { memberOf } from "../syntax/nodes.ts";
import { NEVERTHROW } from "../vocabulary.ts";
import { isKey } from "./names.ts";

function isWholeModule({ types }: Source, node: ts.Node): boolean {
  if (!ts.isIdentifier(node) || isKey(node)) return false;
  const [declaration] = types.checker.getSymbolAtLocation(node)?.declarations ??
    [];
  const holder = declaration && ts.isNamespaceImport(declaration)
    ? declaration.parent.parent
    : declaration;
  return !!holder && "name" in declaration && declaration.name !== node &&
    (ts.isImportDeclaration(holder) || ts.isImportEqualsDeclaration(holder) ||
      ts.isVariableDeclaration(holder)) &&
    /(from|import\(|require\()\s*["']neverthrow["']\)?;?$/.test(
      holder.getText(),
    );
}

export function checkNamespace(source: Source, node: ts.Node): void {
  if (!ts.isIdentifier(node) || memberOf(node.parent)) return;
  const { parent } = node;
  const isTakenApart = ts.isVariableDeclaration(parent) &&
    ts.isObjectBindingPattern(parent.name);
  if (isTakenApart || !source.mentionsNeverthrow) return;
  if (isWholeModule(source, node)) {
    source.report(
      node,
      `This was the whole of ${NEVERTHROW}, and is now Turnout, whose exports have other names. Check what is taken from it`,
    );
  }
}
