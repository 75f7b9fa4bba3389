import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { callable, iterable } from "../errors/misuse.ts";
import { tagTest } from "../errors/tag.ts";
import { err, ok, type ResultValue } from "../values/option_result_classes.ts";
import {
  AND_ENSURE,
  AND_THEN,
  CATCH_TAG,
  catching,
  INSPECT,
  INSPECT_ERR,
  keepIf,
  MAP,
  MAP_ERR,
  type Op,
  op,
  OR_ELSE,
  OR_ENSURE,
  ZIP,
} from "./ops.ts";

/** The chaining methods of Task and Job, in terms of one kind of step. */
export abstract class Chain {
  abstract get [BRAND](): string;

  /** Adds a step that calls `fn` and awaits what it returns. */
  abstract step(op: Op, fn: Callback): Chain;

  /** Starts a new chain of the same type from `result`. */
  abstract unit(result: ResultValue): Chain;

  /** Checks the argument of `zip`, and keeps its bug quiet until its turn. */
  abstract hold(other: unknown): unknown;

  get [Symbol.toStringTag](): string {
    return this[BRAND];
  }

  map(fn: Callback): Chain {
    return this.step(MAP, fn);
  }

  mapErr(fn: Callback): Chain {
    return this.step(MAP_ERR, fn);
  }

  mapEach(fn: Callback): Chain {
    callable("mapEach", fn);
    return this.andThen((items) => {
      const values: unknown[] = [];
      let chain = this.unit(ok());
      for (const item of iterable("mapEach", items)) {
        chain = chain.map(() => fn(item, values.length))
          .map((value) => values.push(value));
      }
      return chain.map(() => values);
    });
  }

  tryMap(fn: Callback, errMap?: Callback): Chain {
    return this.step(catching("tryMap", errMap), fn);
  }

  filter(fn: Callback, onFail: Callback): Chain {
    return this.step(
      op("filter", true, keepIf, callable("filter", onFail)),
      fn,
    );
  }

  andThen(fn: Callback): Chain {
    return this.step(AND_THEN, fn);
  }

  orElse(fn: Callback): Chain {
    return this.step(OR_ELSE, fn);
  }

  andEnsure(fn: Callback): Chain {
    return this.step(AND_ENSURE, fn);
  }

  orEnsure(fn: Callback): Chain {
    return this.step(OR_ENSURE, fn);
  }

  zip(other: unknown): Chain {
    const held = this.hold(other);
    return this.step(ZIP, () => held);
  }

  inspect(fn: Callback): Chain {
    return this.step(INSPECT, fn);
  }

  inspectErr(fn: Callback): Chain {
    return this.step(INSPECT_ERR, fn);
  }

  catchTag(tags: unknown, fn: Callback): Chain {
    const caught = tagTest(tags, fn);
    return this.step(CATCH_TAG, (error) => (caught(error) ? fn : err)(error));
  }

  required(): Chain {
    return this.andThen((value) => ok(value).required());
  }

  optional(): Chain {
    return this.andThen((value) => ok(value).optional())
      .orElse((error) => err(error).optional());
  }

  into(fn: Callback): unknown {
    return callable("into", fn)(this);
  }
}
