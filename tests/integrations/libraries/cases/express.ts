import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import express, { type ErrorRequestHandler } from "express";
import { app } from "../express.ts";
import { ADA, get, hangs, listen, NO_SEVEN } from "../helpers.ts";
import { findUser } from "../users.ts";

test("the snippet answers an Ok and an Err", async (test) => {
  const url = await listen(test, app);
  assert.deepEqual(await get(`${url}/users/1`), [200, ADA]);
  assert.deepEqual(await get(`${url}/users/7`), [404, NO_SEVEN]);
});

test("Express does not warn about a Task, as it does about a thenable", async (test) => {
  const warnings: string[] = [];
  process.on("deprecation", ({ message }) => warnings.push(message));
  const url = await listen(
    test,
    express()
      .get(
        "/task",
        (_, response) => findUser("1").inspect((user) => response.json(user)),
      )
      .get("/thenable", (_, response) => {
        response.json(ADA);
        return { then() {} };
      }),
  );

  assert.deepEqual(await get(`${url}/task`), [200, ADA]);
  assert.deepEqual(warnings.splice(0), []);
  await get(`${url}/thenable`);
  assert.match(warnings.join(), /Promise-like are deprecated/);
});

test("a bug in a Task reaches the error handler", async (test) => {
  const onBug: ErrorRequestHandler = (bug, _request, response, _next) =>
    response.status(500).json(bug.message);
  const buggy = () =>
    findUser("1").map(() => {
      throw new Error("A bug");
    });
  const url = await listen(
    test,
    express()
      .get("/task", buggy)
      .get("/match", () => buggy().match({ Ok() {}, Err() {} }))
      .use(onBug),
  );
  assert.deepEqual(await get(`${url}/task`), [500, "A bug"]);
  assert.deepEqual(await get(`${url}/match`), [500, "A bug"]);
});

test("trap: a returned Err is never answered", async (test) => {
  const careless = express().get(
    "/:id",
    (request, response) =>
      findUser(request.params.id).map((user) => response.json(user)),
  );
  const url = await listen(test, careless);
  assert.deepEqual(await get(`${url}/1`), [200, ADA]);
  assert(await hangs(fetch(`${url}/7`)));
});
