import { resultOf } from "./api.ts";
import { isFunction, methodCall, type Node, statementsOf } from "./ast.ts";
import {
  type Finder,
  type Found,
  foundAt,
  givenBy,
  itself,
  returnedBy,
} from "./outcomes.ts";
import type { Checks, File } from "./rule.ts";

const TO_RENDER = {
  Option: "take its content out with `match` or `unwrapOr`",
  Result: "take its content out with `match` or `unwrapOr`",
  Task: "await it, and take its content out with `match` or `unwrapOr`",
  Job: "run it, and take its content out with `match` or `unwrapOr`",
};

const TO_SEND = {
  Option: "send its `toNullable()`",
  Result: "send its `toJSON()`",
  Task: "await it, and send the Result's `toJSON()`",
  Job: "run it, and send the Result's `toJSON()`",
};

/** Reports a value that is a JSX child, or that a server function returns. */
export const noResultToReact: Checks = {
  JSXExpressionContainer({ parent, expression }, file) {
    const isProp = parent.type === "JSXAttribute";
    // On this one node `name` is a node, not a string.
    if (isProp && (parent.name as unknown as Node).name !== "children") return;
    for (const { node, kind, subject } of givenBy(expression, file, asChild)) {
      file.report(
        node,
        `React cannot render this ${subject}: ${TO_RENDER[kind]}`,
      );
    }
  },
  ExpressionStatement(statement, file) {
    const found = serverFunctionsOf(statement)
      .flatMap((fn) => returnedBy(fn, file, asData));
    for (const { node, kind, subject } of found) {
      file.report(
        node,
        `A server function cannot send this ${subject} to the client: ${
          TO_SEND[kind]
        }`,
      );
    }
  },
};

/** Finds a value, or else values among the items of a list, by `findItem`. */
function inList(node: Node, file: File, findItem: Finder): Found[] {
  if (node.type === "ArrayExpression") {
    return node.elements.flatMap((item) =>
      item && item.type !== "SpreadElement" ? givenBy(item, file, findItem) : []
    );
  }
  const found = itself(node, file);
  const call = methodCall(node);
  const [mapper] = call?.name === "map" ? call.args : [];
  if (found.length > 0 || !mapper) return found;
  // A function that is given by name could be the one that is being read.
  return isFunction(mapper)
    ? returnedBy(mapper, file, findItem)
    : foundAt(mapper, resultOf(file.read(mapper)));
}

const asChild: Finder = (node, file) => inList(node, file, asChild);

const asData: Finder = (node, file) =>
  node.type === "ObjectExpression"
    ? node.properties.flatMap(({ type, value }) =>
      type === "Property" ? givenBy(value!, file, asData) : []
    )
    : inList(node, file, asData);

/** The functions that a statement makes server functions, by "use server". */
function serverFunctionsOf(statement: Node): readonly Node[] {
  if (textOf(statement) !== "use server") return [];
  const { parent } = statement;
  const isFile = parent.type === "Program";
  if (!isFile && !isFunction(parent.parent)) return [];
  const statements = statementsOf(parent);
  const before = statements.slice(0, statements.indexOf(statement));
  // After anything but other directives, it is only a string.
  if (before.some((each) => typeof textOf(each) !== "string")) return [];
  return isFile ? statements.flatMap(exportsOf) : [parent.parent];
}

function textOf({ type, expression }: Node): unknown {
  return type === "ExpressionStatement" && expression.value;
}

/** What a statement exports: functions, names and other expressions. */
function exportsOf({ type, declaration, specifiers, source }: Node): Node[] {
  if (type === "ExportDefaultDeclaration") return [declaration!];
  if (type !== "ExportNamedDeclaration" || source) return [];
  if (!declaration) return specifiers.map(({ local }) => local);
  if (declaration.type === "VariableDeclaration") {
    return declaration.declarations.map(({ id }) => id!);
  }
  return isFunction(declaration) ? [declaration] : [];
}
