// Gives each of Turnout's names one local name, where the user had chosen others.
import { successorOf, type TurnoutName } from "../vocabulary.ts";
import type { Binding } from "./clauses.ts";

/** What a file leaves room for. */
export interface Room {
  /** Whether the file can call one of Turnout's names by that name. */
  isFree(name: TurnoutName): boolean;
  /** Whether the file imports it from Turnout already. */
  isImported(name: TurnoutName): boolean;
  /** How many times the file declares a name, in any scope. */
  timesDeclared(name: string): number;
}

/**
 * The aliases that stay. One gives way where the file has the plain name too, as
 * it has with `ResultAsync as RA` beside `okAsync`.
 */
export function chooseAliases(
  bindings: Binding[],
  room: Room,
): Map<TurnoutName, string> {
  const own = bindings.filter(({ lasting }) => !lasting);
  const chosen = new Map<TurnoutName, string>();
  for (const { export: old, local, isAlias } of own) {
    const name = successorOf(old);
    if (!isAlias || chosen.has(name) || room.isImported(name)) continue;
    const group = own.filter((each) => successorOf(each.export) === name);
    const hasPlain = group.some((each) => !each.isAlias) && room.isFree(name);
    const isShadowed = room.timesDeclared(local) >
      group.filter((each) => each.local === local).length;
    if (!hasPlain && !isShadowed) chosen.set(name, local);
  }
  return chosen;
}
