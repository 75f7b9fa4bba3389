import {
  ancestorsOf,
  enclosing,
  isFunction,
  methodCall,
  type Node,
  unwrap,
} from "./ast.ts";
import { ownerOfEnter } from "./enter.ts";
import type { Checks, File } from "./rule.ts";

const ENDS_EARLY = /^Tasks\.(all|any|race)$/;

/** The APIs of spans and stores, which take their callback after a name or a value. */
const LENDS_CONTEXT = /^(start(Active)?Span|run|with)$/;

/** Where all work must have ended before the answer. */
interface Place {
  /** What a Task that goes on would outlive. */
  readonly end: string;
  /** What waits there for the members of a collection of Jobs. */
  readonly waiter: string;
}

const IN_ENTER: Place = {
  end: "the transaction or lock has ended",
  waiter: "Job.within",
};
const IN_SCOPED: Place = {
  end: "the resources are released",
  waiter: "Job.scoped",
};

/** Reports `Tasks.all`, `any` and `race` where all work must end before the answer. */
export const noTaskLeftBehind: Checks = {
  CallExpression(call, file) {
    const name = file.exportCalledBy(call);
    if (!ENDS_EARLY.test(name)) return;
    // The call, and the names that lead to it. Walking a Set visits what is
    // added to it, and stops at a cycle.
    const uses = new Set([call]);
    for (const use of uses) {
      const place = placeOf(use, file);
      if (!place) {
        for (const next of usesOfNamesAround(use, file)) uses.add(next);
        continue;
      }
      const subject = use === call
        ? `\`${name}\``
        : `\`${use.name}\` uses \`${name}\`, which`;
      const remedy = name.replace("Tasks", "Jobs");
      file.report(
        use,
        `${subject} can leave Tasks running after ${place.end}: ` +
          `use \`${remedy}\`, so that \`${place.waiter}\` waits for them`,
      );
    }
  },
};

/** The nearest place around a node where no work may be left behind. */
function placeOf(node: Node, file: File): Place | undefined {
  let inner = node;
  for (const outer of ancestorsOf(node)) {
    if (outer.type === "CallExpression" && outer.arguments.includes(inner)) {
      if (file.exportCalledBy(outer) === "Job.scoped") return IN_SCOPED;
      const owner = ownerOfEnter(outer, file);
      if (owner && !onlyLendsContext(outer, owner)) return IN_ENTER;
    }
    inner = outer;
  }
  return undefined;
}

/** Whether `enter` is called back by spans and stores alone, which hold nothing. */
function onlyLendsContext(enterCall: Node, owner: Node): boolean {
  const functions = ancestorsOf(enterCall).filter(isFunction);
  const callbacks = functions.slice(0, functions.indexOf(owner));
  return callbacks.length > 0 && callbacks.every((callback) => {
    const api = methodCall(callback.parent);
    return api && LENDS_CONTEXT.test(api.name) && api.args[0] !== callback;
  });
}

/** Where the functions and constants whose declarations hold a node are used. */
function usesOfNamesAround(node: Node, file: File): Node[] {
  return ancestorsOf(node)
    .filter(({ type }) =>
      /^(FunctionDeclaration|VariableDeclarator)$/.test(type)
    )
    .flatMap((declaration) => usesOf(declaration, file));
}

/** Where a declared name is called, passed, or has a method called on it. */
function usesOf(declaration: Node, file: File): Node[] {
  const uses = file.all("CallExpression")
    .flatMap((call) => [
      methodCall(call)?.receiver ?? call.callee,
      ...call.arguments,
    ])
    .map(unwrap)
    .filter((name) => file.declarationOf(name)?.parent === declaration)
    // Neither a parameter, nor a variable that could hold something else by then.
    .filter((name) => file.follow(name) !== name);
  // A function or a Job does its work where it is used. Anything else has begun
  // already, and so belongs only to the function that made it.
  const home = enclosing(declaration, /Function/);
  return uses.filter((name) => {
    const is = file.read(name)?.is;
    return is === "function" || is === "Job" ||
      enclosing(name, /Function/) === home;
  });
}
