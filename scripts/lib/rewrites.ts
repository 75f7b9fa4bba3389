// What compiled code needs so that it behaves the same once it shares a file.
import ts from "typescript";

/** Puts `text` in place of the characters from `start` to `end`. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Parses JavaScript. */
export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile("a.js", code, ts.ScriptTarget.Latest, true);
}

function descendants(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    node.forEachChild((child) => void nodes.push(child));
  }
  return nodes;
}

function apply(code: string, edits: Edit[]): string {
  return edits.toSorted((a, b) => b.start - a.start).reduce(
    (done, { start, end, text }) =>
      done.slice(0, start) + text + done.slice(end),
    code,
  );
}

const insert = (at: number, text: string) => ({ start: at, end: at, text });

/** Around an expression, these let a bundler drop it if nothing uses it. */
const [PURE_START, PURE_END] = ["/* @__PURE__ */ (() => ", ")()"];

/** Editors read doc comments in the declarations, so the code needs none. */
export function dropDocComments(code: string): string {
  const starts = new Set(descendants(parse(code)).map(({ pos }) => pos));
  const edits = [...starts]
    .flatMap((start) => ts.getLeadingCommentRanges(code, start) ?? [])
    .filter(({ pos, end }) => /^\/\*\*(?!.*[@#]__)/s.test(code.slice(pos, end)))
    .map(({ pos, end }) => {
      const blank = code.slice(end).search(/\S|$/);
      return { start: pos, end: end + blank, text: "" };
    });
  return apply(code, edits);
}

/** Whether defining a class runs code on behalf of this member. */
function runsAtDefinition(member: ts.ClassElement): boolean {
  if (ts.isClassStaticBlockDeclaration(member)) return true;
  const isStatic = ts.getCombinedModifierFlags(member) &
    ts.ModifierFlags.Static;
  if (ts.isPropertyDeclaration(member) && isStatic) return true;
  const { name } = member;
  return name !== undefined && ts.isComputedPropertyName(name) &&
    !/^Symbol\.\w+$/.test(name.expression.getText());
}

/**
 * A bundler drops an unused module whole, as the package says that it has no
 * side effects. Within a file, it keeps a class with a computed key or a static
 * initializer, and all that the class mentions. This marks such a class pure.
 */
export function markClassesPure(code: string): string {
  const edits = parse(code).statements.filter(ts.isClassDeclaration)
    .filter(({ members }) => members.some(runsAtDefinition))
    .flatMap((node) => {
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) {
        return [];
      }
      const keyword = node.getChildren()
        .find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword)!;
      return [
        insert(keyword.getStart(), `const ${node.name!.text} = ${PURE_START}`),
        insert(node.end, `${PURE_END};`),
      ];
    });
  return apply(code, edits);
}

/** The name in the source, if Rollup has numbered it to keep two apart. */
function originalName({ name }: ts.NamedDeclaration): string | undefined {
  return name && ts.isIdentifier(name)
    ? /^(.+)\$[\da-z]$/.exec(name.text)?.[1]
    : undefined;
}

/** Around a function without a name, these give it one and declare nothing. */
const naming = (name: string) => [
  `${PURE_START}({ ${name}: `,
  ` }).${name}${PURE_END}`,
];

function variablesIn(root: ts.Node): Set<string> {
  const isMember = (node: ts.Node) =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  return new Set(
    descendants(root).filter(ts.isIdentifier).filter((node) => !isMember(node))
      .map(({ text }) => text),
  );
}

/** A function is hoisted, so statements above its own may call it. */
function firstToNeed(target: ts.FunctionDeclaration): ts.Statement {
  const { statements } = target.parent as ts.Block; // or a file, which is alike
  const uses = new Map(statements.map((node) => [node, variablesIn(node)]));
  const users = new Set<ts.Statement>([target]);
  for (const user of users) {
    if (!ts.isFunctionDeclaration(user)) continue;
    for (const [node, names] of uses) {
      if (names.has(user.name!.text)) users.add(node);
    }
  }
  return statements.find((node) =>
    node === target || users.has(node) && !ts.isFunctionDeclaration(node)
  )!;
}

function restoreName(node: ts.Node, code: string): Edit[] {
  if (ts.isVariableDeclaration(node) && node.initializer) {
    const [name, value] = [originalName(node), node.initializer];
    const isAnonymous = ts.isArrowFunction(value) ||
      ts.isFunctionExpression(value) && !value.name;
    if (!name || !isAnonymous) return [];
    const [before, after] = naming(name);
    return [insert(value.getStart(), before), insert(value.end, after)];
  }

  if (!ts.isFunctionDeclaration(node)) return [];
  const name = originalName(node);
  if (!name) return [];
  const numbered = node.name!;
  const withName = (text: string) =>
    code.slice(node.getStart(), numbered.getStart()) + text +
    code.slice(numbered.end, node.end);
  // Its own name would hide the other function of that name, if it uses that.
  const value = variablesIn(node).has(name)
    ? naming(name).join(withName(""))
    : withName(name);
  const comments = code.slice(node.pos, node.getStart());
  const text = `${comments}const ${numbered.text} = ${value};`;
  const { pos: start, end } = node;
  const first = firstToNeed(node);
  return first === node
    ? [{ start, end, text }]
    : [{ start, end, text: "" }, insert(first.pos, text)];
}

/** Gives each function that Rollup has renamed its own `name` back. */
export function restoreNames(code: string): string {
  // One at a time, since a function may lie within another.
  for (const node of descendants(parse(code))) {
    const edits = restoreName(node, code);
    if (edits.length > 0) return restoreNames(apply(code, edits));
  }
  return code;
}
