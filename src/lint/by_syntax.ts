// Reads expressions without a type checker: by imports and by what the file
// itself declares.

import {
  memberOf,
  moduleOf,
  passedBy,
  pathOf,
  resultOf,
  resultOfMethod,
} from "./api.ts";
import {
  enclosing,
  isFunction,
  membersOf,
  methodCall,
  nameOf,
  type Node,
  unwrap,
} from "./ast.ts";
import { isSqlType, SQL, sqlByName } from "./postgres_js.ts";
import type { Scopes, Space } from "./scopes.ts";
import { awaited, either, isValue, type Reader, type Shape } from "./shape.ts";

const BINDS_THIS =
  /^(Function(Declaration|Expression)|PropertyDefinition|AccessorProperty|StaticBlock)$/;
const NOTHING = /^TS(Undefined|Null|Void)Keyword$/;

/** Makes the reader of one file. It reads types as well as expressions. */
export function bySyntax({ resolve }: Scopes): Reader {
  const known = new Map<Node, Shape>();

  function read(node: Node | null | undefined): Shape {
    if (!node) return undefined;
    if (!known.has(node)) {
      known.set(node, undefined); // What a circular declaration finds.
      known.set(node, compute(unwrap(node)));
    }
    return known.get(node);
  }

  function compute(node: Node): Shape {
    switch (node.type) {
      case "Identifier":
        return named(node, "value") ?? sqlByName(node.name);
      case "ThisExpression":
        return self(enclosing(node, BINDS_THIS));
      case "MemberExpression": {
        const name = nameOf(node.property, node.computed);
        return memberOf(read(node.object), name) ?? sqlByName(name);
      }
      case "CallExpression":
        return called(node);
      case "NewExpression":
        return instanceOf(read(node.callee));
      case "AwaitExpression":
        return awaited(read(node.argument));
      case "ImportExpression":
        return { is: "promise", of: moduleOf(node.source.value) };
      case "ConditionalExpression":
        return either([read(node.consequent), read(node.alternate)]);
      case "ObjectExpression":
        // A spread could replace any property.
        return node.properties.some(({ type }) => type === "SpreadElement")
          ? undefined
          : objectOf(node.properties);
      case "ClassDeclaration":
      case "ClassExpression":
        return classOf(membersOf(node));
      case "ArrowFunctionExpression":
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "TSDeclareFunction":
      case "TSEmptyBodyFunctionExpression":
      case "TSFunctionType":
      case "TSMethodSignature":
        return { is: "function", returns: () => returnedBy(node) };
      case "TSAsExpression":
      case "TSTypeAssertion":
      case "TSTypeAnnotation":
      case "TSTypeAliasDeclaration":
        return read(node.typeAnnotation);
      case "TSTypeReference":
        return referenced(node);
      case "TSUnionType":
        return either(
          node.types.filter(({ type }) => !NOTHING.test(type)).map(read),
        );
      case "TSTypeLiteral":
        return objectOf(node.members);
      case "TSInterfaceDeclaration":
        return objectOf(membersOf(node));
      default:
        return undefined;
    }
  }

  function named(name: Node, space: Space): Shape {
    if (name.type === "TSQualifiedName") {
      return memberOf(named(name.left, space), name.right.name);
    }
    const declaration = resolve(name, space);
    return declaration ? bound(declaration) : undefined;
  }

  /** What a declaring identifier, or a pattern around one, stands for. */
  function bound(target: Node): Shape {
    if (target.typeAnnotation) return read(target.typeAnnotation);
    const { parent } = target;
    switch (parent.type) {
      case "ImportSpecifier":
        return memberOf(
          moduleOf(parent.parent.source.value),
          nameOf(parent.imported, false),
        );
      case "ImportDefaultSpecifier":
        return memberOf(moduleOf(parent.parent.source.value), "default");
      case "ImportNamespaceSpecifier":
        return moduleOf(parent.parent.source.value);
      case "VariableDeclarator":
        // Anything but a constant could hold something else by now.
        return parent.parent.kind === "const" ? read(parent.init) : undefined;
      case "Property":
        return memberOf(
          bound(parent.parent),
          nameOf(parent.key, parent.computed),
        );
      default:
        return parent.id === target ? read(parent) : parameter(target);
    }
  }

  /** The first parameter of a callback is known by the call that takes it. */
  function parameter(target: Node): Shape {
    const fn = target.parent;
    const isFirst = isFunction(fn) && fn.params[0] === target;
    return isFirst && fn.parent.type === "CallExpression"
      ? passedBy(read(fn.parent.callee))
      : undefined;
  }

  function isGlobal(node: Node, name: string, space: Space): boolean {
    return node.name === name && resolve(node, space) === undefined;
  }

  function called(node: Node): Shape {
    if (isGlobal(node.callee, "require", "value")) {
      return moduleOf(node.arguments[0]?.value);
    }
    const args = node.arguments.map(read);
    const call = methodCall(node);
    const receiver = read(call?.receiver);
    return call && isValue(receiver)
      ? resultOfMethod(receiver, call.name, args)
      : resultOf(read(node.callee), args);
  }

  function returnedBy(fn: Node): Shape {
    if (fn.generator) return fn.async ? { is: "async generator" } : undefined;
    // The body tells only if it is an expression; a block reads as unknown.
    const shape = read(fn.returnType ?? fn.body);
    return fn.async ? { is: "promise", of: awaited(shape) } : shape;
  }

  function referenced({ typeName, typeArguments }: Node): Shape {
    const params = typeArguments?.params ?? [];
    if (isGlobal(typeName, "Promise", "type")) {
      return { is: "promise", of: read(params[0]) };
    }
    const shape = named(typeName, "type");
    if (shape?.is !== "export") return instanceOf(shape) ?? shape;
    const path = pathOf(shape);
    if (isSqlType(path)) return SQL;
    // `deno lint` hides the type parameters of a class, so a bare `Result`
    // could be one of those.
    if (params.length === 0) return undefined;
    if (path === "Option" || path === "Some") {
      return { is: "Option", fails: true };
    }
    if (path === "Ok") return { is: "Result", fails: false };
    const fails = params.at(-1)?.type !== "TSNeverKeyword";
    if (path === "Err") return { is: "Result", fails };
    return path === "Result" || path === "Task" || path === "Job"
      ? { is: path, fails }
      : undefined;
  }

  function self(owner: Node): Shape {
    const member = owner.type === "FunctionExpression" ? owner.parent : owner;
    if (!/^(Method|Property)Definition$/.test(member.type)) return undefined;
    const shape = read(member.parent.parent);
    return member.static ? shape : instanceOf(shape);
  }

  function classOf(members: readonly Node[]): Shape {
    const parameters = members
      .filter(({ kind }) => kind === "constructor")
      .flatMap(({ value }) => value!.params) // A method always has a function.
      .filter(({ type }) => type === "TSParameterProperty");
    const own = members.filter((member) => !member.static);
    return {
      ...objectOf(members.filter((member) => member.static)),
      instance: objectOf([...own, ...parameters]),
    };
  }

  function objectOf(members: readonly Node[]): Shape & { is: "object" } {
    function member(name: string): Shape {
      const found = members.filter((each) => nameOfMember(each) === name);
      // Several are overloads, and only a type checker can pick among them.
      return either(found.length === 1 ? found.map(valueOfMember) : []);
    }
    return { is: "object", member };
  }

  function valueOfMember(member: Node): Shape {
    if (member.type === "TSParameterProperty") return bound(fieldOf(member));
    const shape = member.type === "TSMethodSignature"
      ? read(member)
      : read(member.typeAnnotation ?? member.value);
    return member.kind === "get" ? resultOf(shape) : shape;
  }

  return read;
}

function instanceOf(shape: Shape): Shape {
  return shape?.is === "object" ? shape.instance : undefined;
}

function nameOfMember(member: Node): string {
  if (member.type === "TSParameterProperty") return fieldOf(member).name;
  return member.key ? nameOf(member.key, member.computed) : "";
}

/** The identifier of `constructor(private field: Type = fallback)`. */
function fieldOf({ parameter }: Node): Node {
  return parameter.type === "AssignmentPattern" ? parameter.left : parameter;
}
