// Serves the app that has been built in this folder, and visits it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import process from "node:process";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";
import { serve } from "../../../examples/common/serve.ts";

// These answers are held back until a test releases them.
const HELD = ["/greeting", "/upstream"];
const asked: string[] = [];
let release = () => {};
const settings = await serve((request, response) => {
  asked.push(request.url!);
  if (HELD.includes(request.url!)) release = () => response.end("Hello");
  else response.end();
});

const count = (path: string) => asked.filter((each) => each === path).length;

const next = spawn(process.execPath, [
  "../node_modules/next/dist/bin/next",
  ...["start", "--hostname=127.0.0.1", "--port=0"],
], { env: { ...process.env, SETTINGS_URL: settings.url } });
const exited = once(next, "exit");
process.once("exit", () => next.kill());
let log = "";
for (const stream of [next.stdout, next.stderr]) {
  stream.on("data", (text) => log += text);
}

async function until(isDone: () => boolean) {
  for (let round = 0; !isDone(); round++) {
    assert(round < 3_000, `Gave up on ${isDone}. The server said:\n${log}`);
    await setTimeout(20);
  }
}

await until(() => log.includes("Ready"));
const [url] = log.match(/http:\/\/127\.0\.0\.1:\d+/)!;

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  ],
});

after(async () => {
  await browser.close();
  await settings.close();
  next.kill();
  await exited;
});

/** Gives the page's output as a new visitor sees it, after submitting `id`. */
async function visit(path: string, given: { user?: string; id?: string } = {}) {
  const context = await browser.newContext();
  if (given.user) {
    await context.addCookies([{ name: "user", value: given.user, url }]);
  }
  const page = await context.newPage();
  await page.goto(url + path, { waitUntil: "networkidle" });
  if (given.id) {
    await page.fill("input[name=id]", given.id);
    await page.press("input[name=id]", "Enter");
  }
  const text = await page.locator("output:visible:not(:empty)").textContent();
  await context.close();
  return text;
}

test("a server action's error is matched by tag in the browser", async () => {
  assert.equal(await visit("/", { id: "7" }), "No user 7");
  assert.equal(await visit("/", { id: "1" }), "Found Ada");
});

test("two overlapping users each see their own cookie", async () => {
  const ann = visit("/me", { user: "ann" });
  await until(() => count("/waiting") === 1 && count("/greeting") === 1);
  const bob = visit("/me", { user: "bob" });
  await until(() => count("/waiting") === 2);
  release();

  assert.deepEqual([await ann, await bob], ["Hello, ann", "Hello, bob"]);
  assert.equal(await visit("/me", { user: "eve" }), "Hello, eve");
  assert.equal(count("/greeting"), 1);
});

test("a route and a page share a Limiter on globalThis, and none in a module", async () => {
  // The route takes the one place of both.
  const route = fetch(`${url}/limited/by_route`);
  await until(() => count("/upstream") === 1);
  const page = visit("/limited/by_page", { user: "bob" });
  await until(() => count("/queued") === 1);
  release();

  assert.equal(await (await route).text(), "Hello");
  assert.deepEqual(JSON.parse(await page ?? ""), {
    inModule: { running: 1, waiting: 0, user: "bob" },
    onGlobalThis: { running: 1, waiting: 1, user: "bob" },
  });
});

test("a page with retry is prerendered", () => {
  const html = readFileSync(".next/server/app/retry.html", "utf8");
  assert.match(html, /<output>Prerendered<\/output>/);
});

test("a page retries after a wait with jitter", async () => {
  assert.equal(await visit("/backoff"), "Attempt 2");
});

test("a server action that returns a bare Ok throws, and says to call toJSON()", async () => {
  assert.equal(await visit("/bare", { id: "1" }), "Threw");
  await until(() => log.includes("toJSON()"));
});

async function lifted(call: string, lift: string) {
  const answer = await fetch(`${url}/lifted/${call}?lift=${lift}`, {
    redirect: "manual",
  });
  return [answer.status, answer.headers.get("location") ?? await answer.text()];
}

for (const lift of ["result", "task", "job"]) {
  test(`unstable_rethrow lets redirect and notFound through a ${lift}`, async () => {
    assert.deepEqual(await lifted("redirect", lift), [307, "/retry"]);
    assert.deepEqual(await lifted("notFound", lift), [404, ""]);
    assert.deepEqual(await lifted("other", lift), [200, "Failed"]);
  });
}

test("trap: without it, redirect and notFound become an Err", async () => {
  for (const call of ["redirect", "notFound"]) {
    assert.deepEqual(await lifted(call, "careless"), [200, "UnknownError"]);
  }
});
