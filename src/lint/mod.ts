/**
 * One plugin for `deno lint`, ESLint and oxlint. Its rules report:
 *
 * - `must-use`: a Result or a Task that is dropped, and a Job that is never run.
 * - `no-async-callback`: an async callback given to a sync operation.
 * - `no-result-to-react`: an Option or a Result that is a JSX child, or that a
 *   server function returns.
 * - `no-result-to-transaction`: a Result or a Task that a transaction's callback
 *   returns, so that an Err commits.
 * - `no-task-left-behind`: `Tasks.all`, `Tasks.any` or `Tasks.race` inside
 *   `enter` or `Job.scoped`, where the other Tasks outlive the transaction.
 *
 * @example Find a dropped Result
 * ```ts
 * import turnout from "@turnout/core/lint";
 * import { assertEquals } from "@std/assert";
 *
 * const source = `
 *   import { Result } from "@turnout/core";
 *   Result.fromFallible(() => localStorage.clear());
 * `;
 * const problems = Deno.lint.runPlugin(turnout, "main.ts", source);
 *
 * assertEquals(problems.map(({ id }) => id), ["turnout/must-use"]);
 * ```
 *
 * @module
 */

import { mustUse } from "./must_use.ts";
import { noAsyncCallback } from "./no_async_callback.ts";
import { noResultToReact } from "./no_result_to_react.ts";
import { noResultToTransaction } from "./no_result_to_transaction.ts";
import { noTaskLeftBehind } from "./no_task_left_behind.ts";
import { visitorsFor } from "./rule.ts";

/**
 * The type of the plugin, which suits both `deno lint` and ESLint.
 *
 * @example Use it where Deno's own type is asked for
 * ```ts
 * import turnout, { type LintPlugin } from "@turnout/core/lint";
 * import { assertEquals } from "@std/assert";
 *
 * const plugin: Deno.lint.Plugin = turnout satisfies LintPlugin;
 *
 * assertEquals(plugin.name, "turnout");
 * ```
 *
 * @internal
 */
export interface LintPlugin {
  /** The prefix of the rules in `deno lint`. */
  readonly name: "turnout";
  /** How ESLint names the plugin. A new `version` empties its cache. */
  readonly meta: {
    readonly name: string;
    readonly namespace: "turnout";
    readonly version: string;
  };
  /** The rules, by name. They take no options. */
  readonly rules: Record<
    | "must-use"
    | "no-async-callback"
    | "no-result-to-react"
    | "no-result-to-transaction"
    | "no-task-left-behind",
    {
      readonly meta: {
        readonly type: "problem";
        readonly docs: { readonly description: string };
      };
      create(context: unknown): Record<string, (node: unknown) => void>;
    }
  >;
  /** Presets for ESLint's flat config. `recommended` makes every rule an error. */
  readonly configs: {
    readonly recommended: {
      readonly name: string;
      readonly plugins: { readonly turnout: LintPlugin };
      readonly rules: Record<string, "error">;
    };
  };
}

/**
 * The plugin. List this entry under `lint.plugins` in `deno.json`, or put
 * `configs.recommended` in ESLint's flat config.
 *
 * @example The preset for ESLint
 * ```ts
 * import turnout from "@turnout/core/lint";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(turnout.configs.recommended.rules, {
 *   "turnout/must-use": "error",
 *   "turnout/no-async-callback": "error",
 *   "turnout/no-result-to-react": "error",
 *   "turnout/no-result-to-transaction": "error",
 *   "turnout/no-task-left-behind": "error",
 * });
 * ```
 */
const plugin: LintPlugin = {
  name: "turnout",
  // A test holds the version to that of deno.json.
  meta: { name: "@turnout/core/lint", namespace: "turnout", version: "0.1.0" },
  rules: {
    "must-use": {
      meta: {
        type: "problem",
        docs: { description: "Use every Result and Task, and run every Job" },
      },
      create: (context) => visitorsFor(mustUse, context),
    },
    "no-async-callback": {
      meta: {
        type: "problem",
        docs: { description: "Give no async callback to a sync operation" },
      },
      create: (context) => visitorsFor(noAsyncCallback, context),
    },
    "no-result-to-react": {
      meta: {
        type: "problem",
        docs: {
          description: "Give React no Option or Result to render or send",
        },
      },
      create: (context) => visitorsFor(noResultToReact, context),
    },
    "no-result-to-transaction": {
      meta: {
        type: "problem",
        docs: { description: "Return no Result or Task to a transaction" },
      },
      create: (context) => visitorsFor(noResultToTransaction, context),
    },
    "no-task-left-behind": {
      meta: {
        type: "problem",
        docs: { description: "Leave no Task running in a transaction" },
      },
      create: (context) => visitorsFor(noTaskLeftBehind, context),
    },
  },
  configs: {
    recommended: {
      name: "turnout/recommended",
      plugins: {
        // ESLint refuses two different objects under one plugin name.
        get turnout(): LintPlugin {
          return plugin;
        },
      },
      rules: {
        "turnout/must-use": "error",
        "turnout/no-async-callback": "error",
        "turnout/no-result-to-react": "error",
        "turnout/no-result-to-transaction": "error",
        "turnout/no-task-left-behind": "error",
      },
    },
  },
};

export default plugin;
