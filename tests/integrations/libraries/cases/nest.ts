import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Controller, Get, Module, NotFoundException } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Task } from "@turnout/core";
import { ADA, get, NO_SEVEN } from "../helpers.ts";
import { UsersController } from "../nest.ts";
import { toHttpException } from "../nest_lift.ts";
import { findUser } from "../users.ts";

const findOrder = () => Promise.reject(new NotFoundException("No order"));

@Controller()
class OtherController {
  @Get("returned")
  returned() {
    return findUser("7");
  }

  @Get("lifted")
  lifted() {
    return Task.fromPromise(findOrder()).orThrow();
  }

  @Get("kept")
  kept() {
    return Task.fromPromise(findOrder(), toHttpException).orThrow();
  }

  @Get("broken")
  broken() {
    const failure = Promise.reject(new Error("A secret"));
    return Task.fromPromise(failure, toHttpException).orThrow();
  }
}

@Module({ controllers: [UsersController, OtherController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: false });
await app.listen(0, "127.0.0.1");
after(() => app.close());
const url = await app.getUrl();

test("the snippet answers an Ok and an Err", async () => {
  assert.deepEqual(await get(`${url}/users/1`), [200, ADA]);
  assert.deepEqual(await get(`${url}/users/7`), [404, NO_SEVEN]);
});

test("the errMap keeps an exception's status, and hides anything else", async () => {
  const [status, { message }] = await get(`${url}/kept`);
  assert.deepEqual([status, message], [404, "No order"]);
  assert.deepEqual(await get(`${url}/broken`), [
    500,
    { statusCode: 500, message: "Internal Server Error" },
  ]);
});

test("trap: a returned Err answers 200", async () => {
  assert.deepEqual(await get(`${url}/returned`), [
    200,
    { ok: false, error: NO_SEVEN },
  ]);
});

test("trap: a lifted NotFoundException answers 500", async () => {
  const [status] = await get(`${url}/lifted`);
  assert.equal(status, 500);
});
