import { assertEquals, assertThrows } from "@std/assert";
import { None, Option, Options, Panic, Some } from "@turnout/core";
import { expectType } from "../types/helpers.ts";

interface Album {
  title?: string | null;
  label?: string | null;
  sleeve?: { art?: { signed?: boolean } | null } | null;
}

Deno.test("@sevinf/maybe: only null and undefined are absent", () => {
  assertEquals(
    [false, 0, "", null, undefined].map((value) => Option(value).isNone()),
    [false, false, false, true, true],
  );
  assertEquals(Some(Math.abs).unwrap(), Math.abs);
  // @ts-expect-error Some takes no null
  assertThrows(() => Some(null), Panic);
});

Deno.test("@sevinf/maybe: Options nest until they are flattened", () => {
  const side = (minutes: number) => minutes <= 22 ? Some(minutes) : None;
  assertEquals(Option(Some(18)), Some(Some(18)));
  assertEquals(Option(Some(18)).flatten(), Some(18));
  assertEquals(Some(18).map(side), Some(Some(18)));
  assertEquals(Some(18).andThen(side).map((n) => `${n} min`), Some("18 min"));
  assertEquals(Some(30).andThen(side).map((n) => `${n} min`), None);
});

Deno.test("@sevinf/maybe: get reads nested data and arrays", () => {
  const signed = (album: Album | null) =>
    Option(album).get("sleeve").get("art").get("signed");
  expectType(signed(null)).toBe<Option<boolean>>();
  assertEquals(signed({ sleeve: { art: { signed: false } } }), Some(false));
  for (const album of [null, {}, { sleeve: null }, { sleeve: { art: {} } }]) {
    assertEquals(signed(album), None);
    assertEquals(
      Option<Album | null>(album).get("sleeve", "art", "signed"),
      None,
    );
  }
  assertEquals(Option(["A", "B"]).get(1), Some("B"));
  assertEquals(Option(["A", "B"]).get(2), None);
});

Deno.test("@sevinf/maybe: ways to take the value out", () => {
  const title = Option<Album>({}).get("title");
  assertEquals(title.unwrapOr("Untitled"), "Untitled");
  assertEquals(title.unwrapOrElse(() => "Untitled"), "Untitled");
  assertEquals(title.toNullable(), null);
  assertThrows(() => title.unwrap(), Panic);
  assertThrows(() => title.expect("No title"), Panic, "No title");
});

Deno.test("@sevinf/maybe: first, all, allProperties and compact", () => {
  const demo = Option<Album>({ label: "Attic" });
  const debut = Option<Album>({ title: "Low Tide", label: "Attic" });
  assertEquals(
    Options.any([demo.get("title"), demo.get("label")]),
    Some("Attic"),
  );
  assertEquals(Options.any([]), None);
  assertEquals(
    Options.all([debut.get("title"), debut.get("label")]).unwrap(),
    ["Low Tide", "Attic"],
  );

  const listing = (album: Option<Album>) =>
    Options.all({ rpm: Some(33), title: album.get("title") });
  expectType(listing(demo)).toBe<Option<{ rpm: number; title: string }>>();
  assertEquals(listing(demo), None);
  assertEquals(Options.compact([demo, debut].map(listing)), [
    { rpm: 33, title: "Low Tide" },
  ]);
});
