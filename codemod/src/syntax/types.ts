// Questions that need the checker.
import { ts } from "../compiler.cts";
import { type Export, isExport, type Use } from "../vocabulary.ts";
import { bare, isAsync, memberOf, returnsOf } from "./nodes.ts";

/** What a neverthrow value becomes. */
export type Kind = "Result" | "Task";

const { Any, Unknown, Void, Instantiable } = ts.TypeFlags;

export function isInNeverthrow(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/node_modules/neverthrow/");
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The kind of the class or interface of neverthrow that declares a member. */
export function kindOfMember(declaration: ts.Declaration): Kind | undefined {
  const { parent } = declaration;
  if (
    !isInNeverthrow(declaration) ||
    !(ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent))
  ) return undefined;
  return parent.name?.text === "ResultAsync" ? "Task" : "Result";
}

export class Types {
  readonly checker: ts.TypeChecker;

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  of(node: ts.Node): ts.Type {
    return this.checker.getTypeAtLocation(node);
  }

  /** What a name or a member refers to, through any imports. */
  targetOf(node: ts.Node): ts.Symbol | undefined {
    return this.#resolve(
      this.checker.getSymbolAtLocation(memberOf(node) ?? node),
    );
  }

  /** What the `a` of `{ a }` refers to, through any imports. */
  shorthandTargetOf(
    node: ts.ShorthandPropertyAssignment,
  ): ts.Symbol | undefined {
    return this.#resolve(this.checker.getShorthandAssignmentValueSymbol(node));
  }

  /** The export of neverthrow that a symbol is, through any aliases. */
  exportOf(symbol: ts.Symbol | undefined): Export | undefined {
    const target = this.#resolve(symbol);
    const isTopLevel = (node: ts.Node): boolean =>
      ts.isSourceFile(node.parent) || ts.isVariableDeclaration(node);
    return target && isExport(target.name) &&
        target.declarations?.some((d) => isInNeverthrow(d) && isTopLevel(d))
      ? target.name
      : undefined;
  }

  /** Whether an alias exists at run time, all the way to its target. */
  useOf(symbol: ts.Symbol | undefined): Use {
    if (!symbol || !(symbol.flags & ts.SymbolFlags.Alias)) return "value";
    return symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
      ? "type"
      : this.useOf(this.checker.getImmediateAliasedSymbol(symbol));
  }

  /** The kinds of neverthrow value that a type may be. */
  kindsOf(type: ts.Type): Set<Kind> {
    const members = membersOf(this.checker.getApparentType(type));
    return new Set(
      members.flatMap((member) =>
        member.getProperty("mapErr")?.declarations ?? []
      )
        .flatMap((declaration) => kindOfMember(declaration) ?? []),
    );
  }

  /** The value types (side 0) or error types (side 1) of neverthrow values. */
  sideOf(type: ts.Type, side: 0 | 1): Set<ts.Type> {
    return new Set(
      membersOf(type).flatMap((member) => this.argumentsOf(member)[side] ?? [])
        .flatMap(membersOf)
        .filter(({ flags }) => !(flags & ts.TypeFlags.Never)),
    );
  }

  /** Whether a type is a neverthrow value, or a list or a promise of some. */
  carries(type: ts.Type, depth = 3): boolean {
    return membersOf(type).some((member) =>
      this.kindsOf(member).size > 0 ||
      depth > 0 &&
        this.argumentsOf(member).some((part) => this.carries(part, depth - 1))
    );
  }

  /** Whether a neverthrow value is anywhere in a type, at most `depth` steps down. */
  holds(type: ts.Type, depth = 3): boolean {
    if (type.isUnionOrIntersection()) {
      return type.types.some((member) => this.holds(member, depth));
    }
    if (!(type.flags & ts.TypeFlags.Object)) return false;
    if (this.kindsOf(type).size) return true;
    if (!depth) return false;
    const parts = [
      ...this.argumentsOf(type),
      ...type.getCallSignatures().flatMap((signature) => [
        signature.getReturnType(),
        ...signature.parameters.map((p) => this.checker.getTypeOfSymbol(p)),
      ]),
      ...type.getProperties()
        .filter(({ flags, valueDeclaration }) =>
          flags & ts.SymbolFlags.Property &&
          !valueDeclaration?.getSourceFile().fileName.includes(
            "/typescript/lib/",
          )
        )
        .map((property) => this.checker.getTypeOfSymbol(property)),
    ];
    return parts.some((part) => this.holds(part, depth - 1));
  }

  isThenable(type: ts.Type): boolean {
    return membersOf(this.checker.getApparentType(type))
      .some((member) => member.getProperty("then"));
  }

  isUntyped(node: ts.Node): boolean {
    return !!(this.of(node).flags & Any);
  }

  signaturesOf(fn: ts.Node): readonly ts.Signature[] {
    return membersOf(this.checker.getApparentType(this.of(fn)))
      .flatMap((member) => member.getCallSignatures());
  }

  /** What a function returns. Of overloads, inference takes the last. */
  returnOf(fn: ts.Node): ts.Type {
    return this.signaturesOf(fn).at(-1)?.getReturnType() ??
      this.checker.getAnyType();
  }

  /**
   * Whether a function surely returns no promise. A callback whose type says
   * `void` or `T` may well return one, so there the code itself has to show it.
   */
  isSurelySync(fn: ts.Node): boolean {
    const signatures = this.signaturesOf(fn);
    return signatures.length > 0 && signatures.every((s) => this.#isSync(s, 4));
  }

  argumentsOf(type: ts.Type): readonly ts.Type[] {
    // The flags say which kind of type it is.
    const isReference = type.flags & ts.TypeFlags.Object &&
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    return isReference
      ? this.checker.getTypeArguments(type as ts.TypeReference)
      : [];
  }

  /** A type as it can be written at a node, with `import()` for a name out of scope. */
  textOf(type: ts.Type, at: ts.Node): string {
    const flags = ts.NodeBuilderFlags.NoTruncation;
    const node = this.checker.typeToTypeNode(type, at, flags);
    if (!node) return "unknown";
    return ts.createPrinter({ removeComments: true })
      .printNode(ts.EmitHint.Unspecified, node, at.getSourceFile());
  }

  #resolve(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? this.checker.getAliasedSymbol(symbol)
      : symbol;
  }

  #isSync(signature: ts.Signature | undefined, depth: number): boolean {
    const declaration = signature?.declaration;
    if (!declaration || isAsync(declaration)) return false;
    const type = signature.getReturnType();
    if (this.isThenable(type)) return false;
    if (!has(type, Any | Unknown | Void | Instantiable)) return true;
    if (!("body" in declaration && declaration.body)) {
      // A library's own function does what it says, unlike a callback's type.
      return declaration.getSourceFile().isDeclarationFile &&
        !ts.isFunctionTypeNode(declaration) && !(type.flags & Instantiable);
    }
    return depth > 0 &&
      returnsOf(declaration.body).map(bare).every((value) =>
        ts.isCallExpression(value)
          ? this.#isSync(this.checker.getResolvedSignature(value), depth - 1)
          : !this.isThenable(this.of(value)) &&
            !has(this.of(value), Void | Instantiable)
      );
  }
}

/** Whether a type, or a member of it, has one of some flags. */
export function has(type: ts.Type, flags: ts.TypeFlags): boolean {
  return membersOf(type).some((member) => member.flags & flags);
}
