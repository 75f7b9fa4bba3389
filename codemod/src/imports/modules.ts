// What a module offers once it has moved.
import { ts } from "../compiler.cts";
import type { Setting, Source } from "../source.ts";
import { isInNeverthrow } from "../syntax/types.ts";
import {
  type Export,
  isLastingAlias,
  successorsOf,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";

/** A barrel has thousands of exports and of users, so each is read once. */
const KNOWN = new WeakMap<Setting, Map<ts.Symbol | ts.Type, Module>>();

/** neverthrow itself, or a module that may re-export from it. */
export class Module {
  /** Whether it becomes Turnout, or is rewritten in this run. */
  readonly moves: boolean;
  /** Whether it is neverthrow, or exports all of it by a star. */
  isWhole = false;
  /** Each of its exports, with the export of neverthrow that it is. */
  readonly #exports = new Map<string, Export | undefined>();
  /** The names of Turnout's that exports.ts will write, as `use name`. */
  readonly #offered = new Set<string>();

  private constructor(
    source: Source,
    own: ts.Symbol | undefined,
    exports: readonly ts.Symbol[],
  ) {
    const { types } = source;
    this.moves = !own?.declarations?.some((node) =>
      ts.isSourceFile(node) && source.stays(node)
    );
    for (const symbol of exports) {
      const old = types.exportOf(symbol);
      this.#exports.set(symbol.name, old);
      if (!old) continue;
      this.isWhole ||= !!symbol.declarations?.some(isInNeverthrow);
      const specifier = symbol.declarations?.find(ts.isExportSpecifier);
      if (!specifier || source.stays(specifier)) continue;
      if (isLastingAlias(symbol.name, old)) continue;
      const use = types.useOf(symbol);
      for (const name of successorsOf(old, use)) {
        this.#offered.add(`${use} ${name}`).add(`type ${name}`);
      }
    }
  }

  /** The module that a specifier, a namespace or an expression stands for. */
  static at(source: Source, node: ts.Node): Module {
    const { setting, types } = source;
    const known = KNOWN.get(setting) ?? new Map<ts.Symbol | ts.Type, Module>();
    const remember = (key: ts.Symbol | ts.Type, read: () => Module): Module => {
      const module = known.get(key) ?? read();
      KNOWN.set(setting, known.set(key, module));
      return module;
    };
    const symbol = types.targetOf(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Module) {
      return remember(
        symbol,
        () =>
          new Module(source, symbol, types.checker.getExportsOfModule(symbol)),
      );
    }
    const type = types.of(node).getNonNullableType();
    return remember(
      type,
      () => new Module(source, type.getSymbol(), type.getProperties()),
    );
  }

  /** The export of neverthrow that it has under a name. */
  find(name: string): Export | undefined {
    return this.#exports.get(name);
  }

  /** Whether it exports something else under a name. */
  isTaken(name: string): boolean {
    return this.#exports.has(name) && !this.find(name);
  }

  /** Whether it will export a name of Turnout's. */
  offers(name: TurnoutName, use: Use): boolean {
    return this.moves && !this.isTaken(name) &&
      (this.isWhole || this.#offered.has(`${use} ${name}`));
  }

  /** Whether it will go on exporting a name of the user's choice. */
  keeps(name: string): boolean {
    const old = this.find(name);
    return this.moves && !!old && isLastingAlias(name, old);
  }
}
