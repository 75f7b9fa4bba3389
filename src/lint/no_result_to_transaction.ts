import { memberOf, pathOf } from "./api.ts";
import { isWithin, methodCall, type Node, unwrap } from "./ast.ts";
import { ownerOfEnter } from "./enter.ts";
import { type Finder, givenBy, itself, returnedBy } from "./outcomes.ts";
import { beginsTransaction } from "./postgres_js.ts";
import type { Checks, File } from "./rule.ts";

const TRANSACTION = /^\$?transaction$/;

/** Reports a Result, a Task or a Job that a transaction's callback returns. */
export const noResultToTransaction: Checks = {
  CallExpression(call, file) {
    const isPostgres = runsPostgresTransaction(call, file);
    if (!isPostgres && !runsTransaction(call, file)) return;
    const find = isPostgres ? itselfOrListedTasks : itself;
    for (const callback of call.arguments) {
      for (const found of returnedBy(callback, file, find)) {
        const { node, kind, subject } = found;
        if (kind === "Option" || comesFromEnter(node, callback, file)) continue;
        const [harm, owner] = kind === "Job"
          ? ["without running this Job", "Job"]
          : [`even if this ${subject} is an Err`, "Task"];
        file.report(
          // A function that is declared elsewhere may have other uses.
          isWithin(node, callback) ? node : callback,
          `The transaction commits ${harm}: wrap the call in ` +
            `\`${owner}.within\`, and return what its \`enter\` gives`,
        );
      }
    }
  },
};

/** postgres.js awaits the items of an array that the callback returns. */
const itselfOrListedTasks: Finder = (node, file) => {
  if (node.type !== "ArrayExpression") return itself(node, file);
  return node.elements
    .flatMap((item) => item ? givenBy(item, file, itself) : [])
    .filter(({ kind }) => kind === "Task");
};

function runsPostgresTransaction(call: Node, file: File): boolean {
  const method = methodCall(call);
  return method !== undefined &&
    beginsTransaction(
      pathOf(memberOf(file.read(method.receiver), method.name)),
    );
}

function runsTransaction(call: Node, file: File): boolean {
  const method = methodCall(call);
  if (!method) return TRANSACTION.test(unwrap(call.callee).name);
  if (method.name !== "execute") return TRANSACTION.test(method.name);
  // Kysely: `db.transaction().setIsolationLevel(level).execute(callback)`.
  let step = methodCall(unwrap(file.follow(method.receiver)));
  while (step && !TRANSACTION.test(step.name)) step = methodCall(step.receiver);
  return step !== undefined;
}

/**
 * Whether a returned value may be what `enter` gave, which is typed as a
 * promise of a Result but rejects on an Err. It may have passed through other
 * calls, as in `store.run(tx, () => enter(work))`.
 */
function comesFromEnter(returned: Node, callback: Node, file: File): boolean {
  let source = returned;
  const seen = new Set<Node>(); // Constants can be circular.
  while (!seen.has(source)) {
    seen.add(source);
    source = unwrap(
      source.type === "AwaitExpression" ? source.argument : file.follow(source),
    );
  }
  // A variable could have been given its value anywhere in the callback.
  const region = source.type === "Identifier" ? file.follow(callback) : source;
  return file.all("CallExpression")
    .some((call) => isWithin(call, region) && ownerOfEnter(call, file));
}
