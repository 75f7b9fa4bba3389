// What the rules know of postgres.js. Its transactions are named `begin` and
// `savepoint`, and those names alone would match much else.

import type { Shape } from "./shape.ts";

/** The specifiers of the package. */
export const POSTGRES = /^(npm:\/?)?postgres(@[^/]+)?$/;

/** The `sql` function, of a pool or of a transaction. */
export const SQL: Shape = { is: "export", path: "postgres.sql" };

/** Takes a name of which nothing else is known for `sql`, if it is that. */
export function sqlByName(name: string): Shape {
  return name === "sql" || name === "#sql" ? SQL : undefined;
}

/** Whether an export is the function that makes `sql`. */
export function makesSql(path: string): boolean {
  return /^postgres(\.default)?$/.test(path);
}

/** Whether an export is a type of `sql`. */
export function isSqlType(path: string): boolean {
  return /^postgres(\.default)?\.(Transaction|Reserved)?Sql$/.test(path);
}

/** Whether an export is a method that runs its callback in a transaction. */
export function beginsTransaction(path: string): boolean {
  return /^postgres\.sql\.(begin|savepoint)$/.test(path);
}
