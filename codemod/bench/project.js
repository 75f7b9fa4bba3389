// A generated application: modules of services, each using an earlier one.

/** The text of one file. Every file has uses to rewrite. */
export function fileAt(n) {
  const earlier = Math.floor(n / 2);
  return `import { err, errAsync, ok, okAsync, Result, ResultAsync, safeTry } from "neverthrow";
${
    n
      ? `import { load as loadEarlier } from "../m${earlier % 40}/s${earlier}";`
      : "const loadEarlier = (id: string) => okAsync({ id });"
  }

export interface Row${n} { id: string; size: number; tags: string[] }
export type Fault${n} = { kind: "Missing${n}" } | { kind: "Down"; cause: unknown };

export function check(row: Row${n}): Result<Row${n}, Fault${n}> {
  return row.id.match(/^\\w+$/) ? ok(row) : err({ kind: "Missing${n}" });
}

export function load(id: string): ResultAsync<Row${n}, Fault${n}> {
  return ResultAsync.fromPromise(
    Promise.resolve({ id, size: id.length, tags: [id].map((tag) => tag.trim()) }),
    (cause): Fault${n} => ({ kind: "Down", cause }),
  ).andThen(check).orElse((fault) => errAsync(fault));
}

export function loadAll(rows: Row${n}[]) {
  return Result.combine(rows.map(check))
    .asyncAndThen((all) => ResultAsync.combine(all.map(({ id }) => load(id))))
    .andTee((all) => console.log(all.length))
    .map<number>((all) => all.reduce((sum, { size }) => sum + size, 0))
    .mapErr(({ kind }) => kind);
}

export async function handle(id: string): Promise<number> {
  const found = await safeTry(async function* () {
    const other = yield* loadEarlier(id);
    return ok(yield* load(other.id));
  });
  if (found.isErr()) return 404;
  return okAsync(found.value).match(({ size }) => size, () => 500);
}
${n % 20 === 19 ? testsAt(n) : ""}`;
}

/** Code whose short form does not compile, so that the command has to mend it. */
function testsAt(n) {
  return `
interface Store { name: string; load: typeof load }
export const mock = { load: (id) => okAsync({ id, size: 1, tags: [id] }) } as Store;
export const spared = errAsync<Row${n}, string>("gone");
export const needed = okAsync<number, Fault${n}>(1).mapErr(({ kind }) => kind.length);
`;
}
