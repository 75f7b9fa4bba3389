// The compiler rewrites "./a.ts" to "./a.js" in code, but not in declarations.
import ts from "typescript";

/** The part of a node that names a module, if it has one. */
function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
    return node.moduleSpecifier;
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return node.argument.literal;
  }
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isModuleDeclaration(node)) return node.name;
}

/**
 * Finds the strings by which declarations name modules, in order.
 * `ts.preProcessFile` would be shorter, but it overlooks `export * as`.
 */
export function findSpecifiers(declarations: string): ts.StringLiteral[] {
  const found: ts.StringLiteral[] = [];
  function visit(node: ts.Node): void {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile("a.d.ts", declarations, ts.ScriptTarget.Latest));
  return found;
}

/** Makes declarations name the compiled modules in place of their sources. */
export function rewriteSpecifiers(declarations: string): string {
  let text = declarations;
  for (const specifier of findSpecifiers(declarations)) {
    if (!/^\.\.?\/.*\.ts$/.test(specifier.text)) continue;
    // Both extensions have one length, so the other positions stay right.
    const quote = specifier.end - 1;
    text = text.slice(0, quote - ".ts".length) + ".js" + text.slice(quote);
  }
  return text;
}
