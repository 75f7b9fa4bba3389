// The only names in code spans that may be none of Turnout's.

const list = (names: string) => names.trim().split(/\s+/);

/** Words of the language. */
export const KEYWORDS: string[] = list(`
  async await false function if import instanceof let never new null require return string this
  true try undefined unknown void yield
`);

/** Names from the platform and from `@std/assert`. */
export const GLOBALS: string[] = list(`
  AbortController AggregateError AsyncLocalStorage AsyncResource Error Function.prototype
  Infinity JSON.parse JSON.stringify NaN Object.is Promise String assertEquals
  Promise.prototype Promise.resolve Symbol.asyncDispose Symbol.dispose globalThis
  fetch performance.now postMessage structuredClone Symbol.for
`);

/** What one page makes up, or names of a tool, a peer or the source. */
export const PLACEHOLDERS: Record<string, string[]> = {
  "SKILL.md": list(
    "Fields call pg db.transaction .delete redirect strict .recommended unstable_rethrow",
  ),
  "examples/README.md": list("parse paths semver"),
  "docs/api.md": list("Name"),
  "docs/benchmarks.md": list(
    "err forEach handler runPromise skipLibCheck strict",
  ),
  "docs/architecture.md": list(`
    asAdmin Bug cleanUp close control fiber.call fiber.openScope fiber.push
    fiber.pushPassing load MethodsOf cancel onAbort callable fiber.scope INSPECT now open Operation park resumeAfter setTimer
  `),
  "references/policies.md": list("limit Date Date.now Date.parse"),
  "references/jobs.md": list("ack nack"),
  "docs/policy.md": list("waitUntil"),
  "docs/cancellation.md": list("pg"),
  "docs/errors.md": list("config Cut suppressed"),
  "docs/limits.md": list(
    "columns findMany kind with .call .isPromise util.types",
  ),
  "docs/compatibility.md": list(`
    bundler exactOptionalPropertyTypes moduleResolution node10 nodenext
    skipLibCheck strict
  `),
  "docs/contributing.md": list("env git initdb node_modules tar"),
  "docs/integrations/README.md": list(
    "c.json extraErrorDataIntegration globalThis pg toDbError waitUntil",
  ),
  "docs/integrations/mongodb.md": list("withTransaction"),
  "docs/integrations/monitoring.md": list(
    "captureErrorCause charge startActiveSpan",
  ),
  "docs/integrations/nextjs.md": list(
    "cacheComponents globalThis notFound redirect Suspense",
  ),
  "docs/integrations/pg.md": list(
    "command connectionTimeoutMillis pg statement_timeout",
  ),
  "docs/integrations/queues.md": list(
    "attempts failedReason isFinal returnvalue worker.cancelJob",
  ),
  "docs/integrations/rpc.md": list("onError"),
  "docs/integrations/servers.md": list(
    "c.json c.req .raw NotFoundException reply.code",
  ),
  "docs/integrations/shared_limits.md": list(
    "commandTimeout consume lockTimeout onLockLost",
  ),
  "docs/integrations/transactions.md": list(
    ".delete pg statement_timeout tx.savepoint tx.transaction .where",
  ),
  "docs/integrations/workers.md": list("waitUntil"),
  "docs/lint.md": list(
    "$transaction checkThenables db.transaction .execute items.forEach parse save transaction",
  ),
};
