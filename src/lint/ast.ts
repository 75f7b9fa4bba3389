/**
 * A node of the ESTree that `deno lint` and ESLint both give a rule. The fields
 * of all node types are listed together: read one only after checking `type`.
 */
export interface Node {
  readonly type: string;
  readonly parent: Node;
  readonly name: string;
  readonly kind: string;
  readonly operator: string;
  readonly async: boolean;
  readonly generator: boolean;
  readonly computed: boolean;
  readonly delegate: boolean;
  readonly static?: boolean;
  readonly declaration: Node | null;
  readonly id: Node | null;
  readonly init: Node | null;
  readonly update: Node | null;
  readonly param: Node | null;
  readonly value: Node | null;
  readonly returnType?: Node;
  readonly typeAnnotation?: Node;
  readonly typeArguments?: Node | null;
  readonly alternate: Node;
  readonly argument: Node;
  readonly body: Node;
  readonly callee: Node;
  readonly consequent: Node;
  readonly expression: Node;
  readonly imported: Node;
  readonly key: Node;
  readonly left: Node;
  readonly local: Node;
  readonly object: Node;
  readonly parameter: Node;
  readonly property: Node;
  readonly right: Node;
  readonly source: Node;
  readonly typeName: Node;
  readonly arguments: readonly Node[];
  readonly declarations: readonly Node[];
  readonly elements: readonly (Node | null)[];
  readonly expressions: readonly Node[];
  readonly members: readonly Node[];
  readonly params: readonly Node[];
  readonly properties: readonly Node[];
  readonly specifiers: readonly Node[];
  readonly types: readonly Node[];
}

/** What a linter calls as it walks a file, by selector. */
export type Visitors = Record<string, (node: Node) => void>;

/** Looks through the wrappers that change neither a value nor what it is. */
export function unwrap(node: Node): Node {
  return /^(Chain|TSNonNull|TSSatisfies)Expression$/.test(node.type)
    ? unwrap(node.expression)
    : node;
}

/** The operands of which one becomes the value, if the node only chooses. */
export function branchesOf(node: Node): readonly Node[] | undefined {
  switch (node.type) {
    case "ConditionalExpression":
      return [node.consequent, node.alternate];
    case "LogicalExpression":
      return [node.right];
    case "SequenceExpression":
      return node.expressions.slice(-1);
    default:
      return undefined;
  }
}

/** The name that a key spells out, or `""` if only running the code tells. */
export function nameOf(key: Node, computed: boolean): string {
  if (key.type === "Literal") return String(key.value);
  if (computed) return "";
  return key.type === "PrivateIdentifier" ? `#${key.name}` : key.name;
}

/** The parts of `receiver.name(...args)`. */
export interface MethodCall {
  readonly receiver: Node;
  readonly name: string;
  readonly args: readonly Node[];
}

/** Takes a method call apart; gives nothing for any other node. */
export function methodCall(node: Node): MethodCall | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  if (callee.type !== "MemberExpression") return undefined;
  return {
    receiver: unwrap(callee.object),
    name: nameOf(callee.property, callee.computed),
    args: node.arguments,
  };
}

/** The nearest ancestor whose type matches, or else the program. */
export function enclosing(node: Node, types: RegExp): Node {
  do node = node.parent; while (
    node.type !== "Program" && !types.test(node.type)
  );
  return node;
}

/** The nodes around a node, the nearest first. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors = [];
  for (let each = node.parent; each; each = each.parent) ancestors.push(each);
  return ancestors;
}

/** Whether `node` is `ancestor`, or lies inside it. */
export function isWithin(node: Node, ancestor: Node): boolean {
  while (node && node !== ancestor) node = node.parent;
  return node === ancestor;
}

/** Whether the node is a function with a body. */
export function isFunction({ type }: Node): boolean {
  return /^(Arrow)?Function(Declaration|Expression)$/.test(type);
}

/** The statements of a program or a block. */
export function statementsOf(node: Node): readonly Node[] {
  // `body` is a node on a declaration, but a list on the body itself.
  return node.body as unknown as readonly Node[];
}

/** The members of a class or an interface. */
export function membersOf(node: Node): readonly Node[] {
  return statementsOf(node.body);
}
