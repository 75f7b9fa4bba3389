// `_unsafeUnwrap` threw a plain object that anything caught. `unwrap` panics.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { calleeName } from "../syntax/nodes.ts";
import { membersOf } from "../syntax/types.ts";

const TEST_FILE = /[._-](test|spec)\.\w+$|\/(tests?|__tests__|specs?|e2e)\//;
const CATCHES = /^(from(Async)?Throwable|fromPromise|(and|or)Tee)$/;

/** Whether code around a node would have caught its throw, and looked at it. */
function isCaught(node: ts.Node): boolean {
  return !!ts.findAncestor(
    node,
    (each) =>
      ts.isCallExpression(each)
        ? CATCHES.test(calleeName(each)) && node.pos >= each.arguments.pos
        : ts.isTryStatement(each) && node.end <= each.tryBlock.end &&
          !!each.catchClause?.variableDeclaration,
  );
}

/** Reports a call that may throw, unless its throw just fails a test. */
export function checkUnwrap(
  source: Source,
  receiver: ts.Expression,
  name: ts.Node,
): void {
  const wanted = name.getText().includes("Err") ? "Err" : "Ok";
  const cannotThrow = membersOf(source.types.of(receiver))
    .every((type) => type.getSymbol()?.name === wanted);
  const path = source.file.fileName.slice(source.setting.folder.path.length);
  if (cannotThrow || TEST_FILE.test(path) && !isCaught(name)) return;
  source.report(
    name,
    "On the wrong side this now throws a Panic, which fromPromise and liftFallible do not catch, and whose payload is its cause. If a caller recovers from the throw, use orThrow",
  );
}
