import assert from "node:assert/strict";
import { test } from "node:test";
import {
  from,
  lastValueFrom,
  type Observable,
  of,
  switchMap,
  toArray,
} from "rxjs";
import type { Result } from "@turnout/core";
import { expectType } from "../helpers.ts";
import { findUser, type NotFound, type User } from "../users.ts";

for (const [variant, id] of [["an Ok", "1"], ["an Err", "7"]]) {
  test(`from and switchMap emit a Task's Result once, for ${variant}`, async () => {
    const task = findUser(id);
    const direct = from(task);
    const switched = of(id).pipe(switchMap(() => task));
    expectType(direct).toBe<Observable<Result<User, NotFound>>>();
    expectType(switched).toBe<Observable<Result<User, NotFound>>>();

    for (const source of [direct, switched]) {
      assert.deepEqual(await lastValueFrom(source.pipe(toArray())), [
        await task,
      ]);
    }
  });
}
