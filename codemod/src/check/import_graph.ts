// Which files may be affected when the types of another change.
import { ts } from "../compiler.cts";
import { specifiersOf } from "../syntax/nodes.ts";

export class ImportGraph {
  readonly #importers = new Map<string, Set<string>>();
  /** The files that are no modules, whose names every file sees. */
  readonly #scripts = new Set<string>();
  readonly #dependents = new Map<string, Set<string>>();

  add(file: ts.SourceFile, checker: ts.TypeChecker): void {
    if (!ts.isExternalModule(file)) this.#scripts.add(file.fileName);
    for (const specifier of specifiersOf(file)) {
      const target = checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (!target) continue;
      const { fileName } = target.getSourceFile();
      const importers = this.#importers.get(fileName) ?? new Set<string>();
      this.#importers.set(fileName, importers.add(file.fileName));
    }
  }

  /** Whether one file sees another, through any number of imports. */
  sees(user: string, used: string): boolean {
    return this.#scripts.has(used) || this.#dependentsOf(used).has(user);
  }

  #dependentsOf(path: string): Set<string> {
    const known = this.#dependents.get(path);
    if (known) return known;
    const found = new Set([path]);
    for (const each of found) {
      this.#importers.get(each)?.forEach((importer) => found.add(importer));
    }
    this.#dependents.set(path, found);
    return found;
  }
}
