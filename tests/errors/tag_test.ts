// Tags and None as an error, on Result and on Task.
import { assertEquals } from "@std/assert";
import { Err, None, Ok, Option, Some, Task } from "@turnout/core";
import {
  assertBugLater,
  assertPanics,
  assertPanicsLater,
  crash,
  type Loose,
  loose,
  needs,
  unreachable,
} from "../common/helpers.ts";
import { Busy, Closed, NotFound } from "../fixtures/errors.ts";

const same = assertEquals<unknown>;

const TAGGED: [tag: string, error: unknown][] = [
  ["gone", "gone"],
  ["", ""],
  ["NotFound", new NotFound({ id: "7" })],
  ["Busy", new Busy()],
  ["Closed", new Closed(1)],
  ["TypeError", new TypeError()],
  ["Tag", { _tag: "Tag", name: "Name" }],
  ["Name", { _tag: 1, name: "Name" }],
  ["None", None],
  ["__proto__", "__proto__"],
];

for (
  const [kind, make] of Object.entries<Loose>({ Result: loose, Task: Task.of })
) {
  const fail = (error: unknown) => make(Err(loose(error)));
  const awaited = async (fn: () => unknown) => await fn();

  Deno.test(`${kind}.matchTag calls the arm of the tag, or Ok`, async () => {
    for (const [tag, error] of TAGGED) {
      same(
        await fail(error).matchTag({
          Ok: unreachable,
          [tag]: (e: unknown) => [e],
          Err: unreachable,
        }),
        [error],
      );
    }
    same(
      await make(Ok("gone")).matchTag({
        Ok: (s: string) => [s],
        gone: unreachable,
      }),
      ["gone"],
    );
  });

  Deno.test(`${kind}.matchTag leaves the rest to Err, never to Ok or an inherited arm`, async () => {
    const arms = {
      __proto__: { inherited: unreachable },
      Ok: unreachable,
      undefined: unreachable,
      Err: (e: unknown) => [e],
    };
    for (
      const error of [
        "other",
        "Ok",
        "Err",
        { name: "Ok" },
        "inherited",
        "constructor",
        "__proto__",
        5,
        null,
        undefined,
      ]
    ) {
      same(await fail(error).matchTag(arms), [error]);
    }
  });

  Deno.test(`${kind}.matchTag names the arm that it lacks`, async () => {
    const cases = [
      [Ok(1), { Err: unreachable }, "the arm Ok", "Ok(1)"],
      [Err("gone"), {}, "the arm gone", 'Err("gone")'],
      [Err("gone"), undefined, "the arm gone", 'Err("gone")'],
      [Err(5), {}, "the arm Err", "Err(5)"],
      [Err("Ok"), { Ok: unreachable }, "the arm Err", 'Err("Ok")'],
      [Err("gone"), { gone: 5 }, "a function", "5"],
    ] as const;
    for (const [result, arms, need, received] of cases) {
      await assertPanicsLater(
        awaited(() => make(result).matchTag(arms)),
        needs("matchTag", need, received),
      );
    }
  });

  Deno.test(`${kind}.catchTag recovers from the given tags only`, async () => {
    for (const [tag, error] of TAGGED) {
      same(await fail(error).catchTag(tag, Ok), Ok(error));
      same(
        await fail(error).catchTag(["other", tag], () => make(Err("next"))),
        Err("next"),
      );
      same(
        await fail(error).catchTag("other", unreachable).catchTag(
          [],
          unreachable,
        ),
        Err(loose(error)),
      );
    }
    same(await make(Ok("gone")).catchTag("gone", unreachable), Ok("gone"));
  });

  Deno.test(`${kind}.catchTag refuses misuse and lets a bug through`, async () => {
    assertPanics(
      () => make(Ok()).catchTag(["a", 5], Ok),
      needs("catchTag", "a tag", "5"),
    );
    assertPanics(
      () => make(Ok()).catchTag("a", 6),
      needs("catchTag", "a function", "6"),
    );
    await assertPanicsLater(
      awaited(() => fail("a").catchTag("a", () => 7)),
      needs("catchTag", "a Result", "7"),
    );
    await assertBugLater(awaited(() => fail("a").catchTag("a", crash)));
  });

  Deno.test(`${kind}.required fails with None on an absent value, and opens a Some`, async () => {
    for (const value of [null, undefined, None]) {
      same(await make(Ok(value)).required(), Err(None));
    }
    for (const value of [0, Some(0)]) {
      same(await make(Ok(value)).required(), Ok(0));
    }
    same(await make(Ok(Some(None))).required(), Ok(None));
    same(await fail("e").required(), Err("e"));
  });

  Deno.test(`${kind}.optional takes None out of the error`, async () => {
    same(await make(Ok(0)).optional(), Ok(Some(0)));
    same(await make(Ok(null)).optional(), Ok(None));
    same(await fail(None).optional(), Ok(None));
    for (const error of ["None", Some(1), { some: false }, null]) {
      same(await fail(error).optional(), Err(loose(error)));
    }
  });
}

Deno.test("a three-way chain tells a value, nothing and an error apart", async () => {
  const emails: Record<string, string | null> = { a: "a@example.com", b: null };
  const look = (id: string | undefined) =>
    Option(id).okOr(None).into(Task.of)
      .andThen((id) =>
        id in emails ? Ok(emails[id]) : Err(new NotFound({ id }))
      )
      .required()
      .matchTag({
        Ok: (email) => email,
        None: () => "nothing",
        Err: (error) => `no ${error.id}`,
      });
  same(await Promise.all(["a", "b", undefined, "c"].map(look)), [
    "a@example.com",
    "nothing",
    "nothing",
    "no c",
  ]);
});
