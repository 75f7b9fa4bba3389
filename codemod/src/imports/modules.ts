// What a module offers once it has moved.
import { ts } from "ts-morph";
import type { Source } from "../source.ts";
import { isInNeverthrow } from "../syntax/types.ts";
import {
  type Export,
  isLastingAlias,
  successorsOf,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";

/** neverthrow itself, or a module that may re-export from it. */
export class Module {
  readonly #source: Source;
  readonly #exports: readonly ts.Symbol[];
  /** Whether it becomes Turnout, or is rewritten in this run. */
  readonly moves: boolean;

  private constructor(
    source: Source,
    symbol: ts.Symbol | undefined,
    exports: readonly ts.Symbol[],
  ) {
    this.#source = source;
    this.#exports = exports;
    this.moves = !symbol?.declarations?.some((node) =>
      ts.isSourceFile(node) && source.stays(node)
    );
  }

  /** The module that a specifier, a namespace or an expression stands for. */
  static at(source: Source, node: ts.Node): Module {
    const { checker } = source.types;
    const symbol = source.types.targetOf(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Module) {
      return new Module(source, symbol, checker.getExportsOfModule(symbol));
    }
    const type = source.types.of(node).getNonNullableType();
    return new Module(source, type.getSymbol(), type.getProperties());
  }

  /** The export of neverthrow that it has under a name. */
  find(name: string): Export | undefined {
    return this.#source.types.exportOf(this.#get(name));
  }

  /** Whether it exports something else under a name. */
  isTaken(name: string): boolean {
    return !!this.#get(name) && !this.find(name);
  }

  /** Whether it is neverthrow, or exports all of it by a star. */
  get isWhole(): boolean {
    return this.#exports.some((symbol) =>
      !!this.#source.types.exportOf(symbol) &&
      !!symbol.declarations?.some(isInNeverthrow)
    );
  }

  /** Whether it will export a name of Turnout's. See exports.ts. */
  offers(name: TurnoutName, use: Use): boolean {
    if (!this.moves || this.isTaken(name)) return false;
    const { types } = this.#source;
    return this.isWhole || this.#exports.some((symbol) => {
      const declaration = symbol.declarations?.find(ts.isExportSpecifier);
      const old = declaration && types.exportOf(symbol);
      if (!old || this.#source.stays(declaration)) return false;
      const offered = types.useOf(symbol);
      return !isLastingAlias(symbol.name, old) &&
        (offered === "value" || use === "type") &&
        successorsOf(old, offered).includes(name);
    });
  }

  /** Whether it will go on exporting a name of the user's choice. */
  keeps(name: string): boolean {
    const old = this.find(name);
    return this.moves && !!old && isLastingAlias(name, old);
  }

  #get(name: string): ts.Symbol | undefined {
    return this.#exports.find((symbol) => symbol.name === name);
  }
}
