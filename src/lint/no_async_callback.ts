import { resultOf } from "./api.ts";
import { methodCall, type Node } from "./ast.ts";
import type { Checks, File } from "./rule.ts";

// `match`, `matchTag`, `unwrapOrElse` and `into` are absent: they hand what the
// callback gives to the caller, who can await it.
const SYNC_METHOD =
  /^(map|mapErr|mapEach|tryMap|filter|required|andThen|orElse|andEnsure|orEnsure|inspect|inspectErr|inspectNone|catchTag|isOkAnd|isSomeAnd|okOrElse|orThrow|equals)$/;
const SYNC_EXPORT =
  /^(Result\.from(Fallible)?|(Option|Result)\.lift(Fallible)?|(Options|Results)\.traverse|(option|result)\.(map|mapErr|filter|andThen|orElse|inspect|inspectErr))$/;
const SYNC_BLOCK = /^(Option|Result|Job)\.(gen|fn|scoped)$/;

const CONVERT = {
  Option: "go async first with `.okOr(None).into(Task.of)`",
  Result: "go async first with `.into(Task.of)`",
};

/** Reports an async callback given to an operation that will not wait for it. */
export const noAsyncCallback: Checks = {
  CallExpression(node, file) {
    const operation = syncOperationOf(node, file);
    if (!operation) return;
    const { name, advice } = operation;
    for (const argument of node.arguments) {
      if (!isAsyncFor(name, argument, file)) continue;
      file.report(
        argument,
        `\`${name}\` does not wait for an async callback: ${advice}`,
      );
    }
  },
};

function syncOperationOf(
  node: Node,
  file: File,
): { name: string; advice: string } | undefined {
  const call = methodCall(node);
  if (call && SYNC_METHOD.test(call.name)) {
    const is = file.read(call.receiver)?.is;
    if (is === "Option" || is === "Result") {
      return { name: `${is}.${call.name}`, advice: CONVERT[is] };
    }
  }
  const name = file.exportCalledBy(node);
  return SYNC_EXPORT.test(name) || SYNC_BLOCK.test(name)
    ? { name, advice: adviceFor(name) }
    : undefined;
}

function adviceFor(name: string): string {
  if (name.startsWith("Job.")) {
    return "write a sync generator, and `yield*` a Task or a Job in place of `await`";
  }
  if (name.endsWith(".traverse")) return "use `Jobs.traverse`";
  const form = name
    .replace(/^Result\.from$/, "Task.fromFallible")
    .replace(/^(Option|Result)\.lift$/, "Task.liftFallible")
    .replace(/^(Option|Result)/, "Task")
    .replace(/^(option|result)/, "task");
  return `use \`${form}\``;
}

function isAsyncFor(name: string, argument: Node, file: File): boolean {
  if (argument.type === "SpreadElement") return false;
  const gives = resultOf(file.read(argument))?.is;
  // Its body may also be a plain function, which is waited for.
  if (name === "Job.scoped") return gives === "async generator";
  switch (gives) {
    case "promise":
      return true;
    case "Task":
      // A Task kept as the value still has its errors, and a type that says so.
      return !/\.map(Each)?$/.test(name);
    case "async generator":
      return SYNC_BLOCK.test(name);
    default:
      return false;
  }
}
