import { assert, assertEquals, assertThrows } from "@std/assert";
import { Err, None, Option, Options, Result, Some } from "@turnout/core";
import {
  at,
  matchPattern,
  parseInteger,
  parseNumber,
} from "@turnout/core/safe";
import { expectType } from "../types/helpers.ts";

const tempo: Option<number> = Option(96);
const silence = Option<number | null>(null);

Deno.test("@nkp/maybe: a check narrows in both branches", () => {
  const mark = (bpm: Option<number>) => bpm.isNone() ? "rest" : bpm.value;
  assertEquals([tempo, silence].map(mark), [96, "rest"]);
  assert(tempo.isSome());
  expectType(Option<string | null | undefined>("A")).toBe<Option<string>>();
});

Deno.test("@nkp/maybe: all and allObj split a value and join the parts", () => {
  const parts = (bpm: Option<number>) =>
    bpm.into((self) => Options.all([self, self.map(String), Some("4/4")]));
  expectType(parts(tempo)).toBe<Option<[number, string, string]>>();
  assertEquals(parts(tempo).unwrap(), [96, "96", "4/4"]);
  assertEquals(parts(silence), None);
  assertEquals(
    tempo.into((self) => Options.all({ self, half: self.map((n) => n / 2) })),
    Some({ self: 96, half: 48 }),
  );
});

Deno.test("@nkp/maybe: at and pluck", () => {
  const note = (index: number) =>
    Some(["C", "E", "G"]).andThen((chord) => at(chord, index));
  assertEquals([0, -1, 3, -4].map(note), [Some("C"), Some("G"), None, None]);
  assertEquals(Some("CEG").andThen((chord) => at(chord, 1)), Some("E"));
  assertEquals(Some(new Set([3, 5])).andThen((s) => at([...s], -1)), Some(5));
  assertEquals(Some({ key: "D" }).get("key"), Some("D"));
});

Deno.test("@nkp/maybe: mapping either side", () => {
  const label = (bpm: Option<number>) =>
    bpm.map((n) => `${n} bpm`).orElse(() => Option("free"));
  assertEquals([tempo, silence].map(label), [Some("96 bpm"), Some("free")]);
  const beat = (bpm: Option<number>) =>
    bpm.match({ Some: (n) => n > 90 ? None : Some(n), None: () => Some(60) });
  assertEquals([tempo, silence].map(beat), [None, Some(60)]);
  assertEquals(tempo.map(Some).flatten(), tempo);
  assertEquals(tempo.andThen((n) => Some(n + 4)), Some(100));
  assertEquals(silence.into((self) => self.isSome()), false);
});

Deno.test("@nkp/maybe: comparisons are filters", () => {
  assertEquals(
    [
      tempo.filter((n) => n > 96),
      tempo.filter((n) => n >= 96),
      tempo.filter((n) => n < 96),
      tempo.filter((n) => n <= 96),
      tempo.filter((n) => ![60, 96].includes(n)),
      Some(0).andThen(Option.fromCoercible),
    ],
    [None, tempo, None, tempo, None, None],
  );
  const odd = [1, Infinity, NaN].map(Option.from);
  assertEquals(Options.compact(odd.map((n) => n.filter(Number.isFinite))), [1]);
  assertEquals(
    Options.compact(odd.map((bpm) => bpm.filter((n) => !Number.isNaN(n)))),
    [1, Infinity],
  );
});

Deno.test("@nkp/maybe: patterns", () => {
  const bar = Some("F#4 A4 C#5");
  const first = (pattern: RegExp) =>
    bar.andThen((text) => matchPattern(text, pattern)).get(1);
  assertEquals([first(/(\w)#/), first(/(\w)b/)], [Some("F"), None]);
  assertEquals(
    bar.map((text) => [...text.matchAll(/\w#/g)]).mapEach(([sharp]) => sharp),
    Some(["F#", "C#"]),
  );
  assertEquals(bar.filter((text) => /#/.test(text)), bar);
  assertEquals(bar.filter((text) => !/#/.test(text)), None);
});

Deno.test("@nkp/maybe: numbers and strings", () => {
  assertEquals(Some("440.5").andThen(parseNumber), Some(440.5));
  assertEquals(Some("440").andThen(parseInteger), Some(440));
  assertEquals(Some("440Hz").andThen(parseInteger), None);
  assertEquals(Some("440Hz").andThen(parseNumber), None);
  const midi = (hex: string) =>
    Some(hex).map((text) => parseInt(text, 16)).filter(Number.isFinite);
  assertEquals(["3c", "00", "z"].map(midi), [Some(60), Some(0), None]);

  assertEquals(
    Some("la ")
      .map((text) => text.repeat(3))
      .map((text) => text.replace("la", "do").replaceAll("la", "re"))
      .map((text) => text.slice(0, -1)),
    Some("do re re"),
  );
  assertEquals(tempo.andThen(Option.liftFallible(String)), Some("96"));
  assertEquals(
    Some(Object.create(null)).andThen(Option.liftFallible(String)),
    None,
  );
});

Deno.test("@nkp/maybe: taps", () => {
  const heard: unknown[] = [];
  for (const bpm of [tempo, silence]) {
    const same = bpm
      .inspect((n) => heard.push(n))
      .inspectNone(() => heard.push("rest"))
      .into((self) => (heard.push(`${self}`), self));
    assertEquals(same, bpm);
  }
  assertEquals(heard, [96, "Some(96)", "rest", "None"]);
});

Deno.test("@nkp/maybe: a held value is thrown", () => {
  const pitch = (held: Option<number | RangeError>) =>
    held.map((value) => Result(value).orThrow());
  expectType(pitch(None)).toBe<Option<number>>();
  assertEquals([pitch(Some(440)), pitch(None)], [Some(440), None]);
  assertThrows(() => pitch(Some(new RangeError())), RangeError);

  const raise = (held: Option<unknown>) =>
    held.map((value) => Err(value).orThrow());
  assertEquals(assertThrows(() => raise(tempo)), 96);
  assertEquals(raise(None), None);

  const unlessErrorLike = (held: Option<object>) =>
    raise(held.filter((value) => "message" in value)).or(held);
  const flat = { message: "Flat" };
  assertEquals(assertThrows(() => unlessErrorLike(Some(flat))), flat);
  assertEquals(unlessErrorLike(Some({ hz: 440 })), Some({ hz: 440 }));
});
