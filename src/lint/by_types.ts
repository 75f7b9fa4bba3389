// Reads expressions through typescript-eslint's type checker. The interfaces
// are the few parts of it that are used, so that nothing has to be imported.

import type { Node } from "./ast.ts";
import { SQL } from "./postgres_js.ts";
import { either, isValue, type Reader, type Shape } from "./shape.ts";

interface Type {
  readonly value?: unknown;
  readonly symbol?: { readonly name: string };
  readonly types: readonly Type[];
  isUnion(): boolean;
  getProperty(name: string): object | undefined;
  getCallSignatures(): readonly { getReturnType(): Type }[];
}

interface Checker {
  getApparentType(type: Type): Type;
  getAwaitedType(type: Type): Type | undefined;
  getTypeOfSymbol(symbol: object): Type;
  getTypePredicateOfSignature(signature: object): { type?: Type } | undefined;
  typeToString(type: Type): string;
}

/** What a parser offers a rule. `program` is set if there is type information. */
export interface ParserServices {
  readonly program?: { getTypeChecker(): Checker } | null;
  getTypeAtLocation(node: Node): Type;
}

/** Makes the reader of one file, if the parser has type information. */
export function byTypes(services?: ParserServices): Reader | undefined {
  if (!services?.program) return undefined;
  const checker = services.program.getTypeChecker();

  /** The members of a union, with each type parameter's constraint for it. */
  function variantsOf(type: Type): readonly Type[] {
    const apparent = checker.getApparentType(type);
    return apparent.isUnion() ? apparent.types.flatMap(variantsOf) : [apparent];
  }

  function propertyOf(type: Type, name: string): Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  }

  function shapeOf(type: Type | undefined): Shape {
    const shapes = (type ? variantsOf(type) : [])
      .map(shapeOfVariant)
      .filter((shape) => shape !== undefined);
    // A mix that holds something to use must be used; and if that could be a
    // Task or a Job, an async callback could be right.
    const kind = ["Job", "Task", "Result"]
      .find((is) => shapes.some((shape) => shape.is === is));
    return either(kind ? shapes.filter(({ is }) => is === kind) : shapes);
  }

  function shapeOfVariant(type: Type): Shape {
    const is = propertyOf(type, "~turnout")?.value;
    if (is === "Option" || is === "Job") return { is, fails: true };
    if (is === "Result") {
      const error = propertyOf(type, "error");
      return { is, fails: !!error && checker.typeToString(error) !== "never" };
    }
    if (type.getProperty("then")) {
      const of = shapeOf(checker.getAwaitedType(type));
      return is === "Task"
        ? { is, fails: isValue(of) && of.fails }
        : { is: "promise", of };
    }
    if (type.symbol?.name === "AsyncGenerator") {
      return { is: "async generator" };
    }
    if (type.symbol?.name === "TasksNamespace") {
      return { is: "export", path: "Tasks" };
    }
    return namespaceOf(type) ?? sqlOf(type) ?? functionOf(type);
  }

  /** Knows the `sql` of postgres.js as a template tag that has `unsafe`. */
  function sqlOf(type: Type): Shape {
    const isSql = type.getProperty("unsafe") &&
      (type.getProperty("begin") || type.getProperty("savepoint")) &&
      type.getCallSignatures().length > 0;
    return isSql ? SQL : undefined;
  }

  /** Knows `Result` and its like, however they got here, by their `is` guard. */
  function namespaceOf(type: Type): Shape {
    if (!type.getProperty("gen")) return undefined;
    const [guard] = propertyOf(type, "is")?.getCallSignatures() ?? [];
    const shape = shapeOf(
      guard && checker.getTypePredicateOfSignature(guard)?.type,
    );
    return isValue(shape) ? { is: "export", path: shape.is } : undefined;
  }

  function functionOf(type: Type): Shape {
    const overloads = type.getCallSignatures();
    if (overloads.length === 0) return undefined;
    function returns(): Shape {
      const shapes = overloads.map((each) => shapeOf(each.getReturnType()));
      const [first] = shapes;
      return shapes.every((each) => each?.is === first?.is) ? first : undefined;
    }
    return { is: "function", returns };
  }

  return (node) => shapeOf(services.getTypeAtLocation(node));
}
