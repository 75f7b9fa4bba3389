import { assert, assertEquals, assertFalse } from "@std/assert";
import { None, Option, Some } from "@turnout/core";

interface Parcel {
  route?: { depot?: { town: string } | null; stops: string[] };
}

const sent: Parcel = { route: { depot: { town: "Ely" }, stops: ["A", "B"] } };
const lost: Parcel = {};
const town = (parcel: Parcel) => Option(parcel).get("route", "depot", "town");

Deno.test("maybe-simple: a path is a list of keys", () => {
  assertEquals(town(sent), Some("Ely"));
  assert(town(lost).isNone());
  assertEquals(town(sent).toNullable(), "Ely");
  assertEquals(town(lost).toNullable(), null);
  assertEquals(Option(town(sent)).flatten(), Some("Ely"));
});

Deno.test("maybe-simple: a path that is known only at run time", () => {
  // deno-lint-ignore no-explicit-any -- no type can say where such a path leads
  const read = (data: any, path: string) =>
    path.split(".").reduce((found, key) => found.get(key), Option(data));
  assertEquals(read(sent, "route.depot.town"), Some("Ely"));
  assertEquals(read(sent, "route.van.plate"), None);
});

Deno.test("maybe-simple: defaults", () => {
  assertEquals(town(lost).unwrapOr("Unknown"), "Unknown");
  assertEquals(town(lost).or(Some("Hub")).toNullable(), "Hub");
  assertEquals(
    town(lost).orElse(() => Option("Hub")).map((name) => `${name} 1`),
    Some("Hub 1"),
  );
});

Deno.test("maybe-simple: bind splits into map and inspect", () => {
  const scans: string[] = [];
  const label = (parcel: Parcel) =>
    town(parcel)
      .inspect((name) => void scans.push(name))
      .inspectNone(() => void scans.push("?"))
      .map((name) => name.toUpperCase());
  assertEquals([label(sent), label(lost)], [Some("ELY"), None]);
  assertEquals(scans, ["Ely", "?"]);
  assertEquals(town(sent).map(() => null), None);
  assertEquals(town(sent).map(() => undefined), None);
});

Deno.test("maybe-simple: invoke, isEqual and text", () => {
  const stops = (parcel: Parcel) => Option(parcel).get("route", "stops");
  assertEquals(stops(sent).map((list) => list.join(">")), Some("A>B"));
  assert(town(sent).equals(Some("Ely")));
  assert(town(lost).equals(None));
  assertFalse(town(sent).equals(None));
  assertEquals(stops(sent).map(String).unwrapOr(""), "A,B");
  assertEquals(town(sent).toString(), 'Some("Ely")');
  assertEquals(town(sent).toJSON(), "Ely");
  assertEquals(JSON.stringify(stops(sent)), '["A","B"]');
  assertEquals(JSON.stringify(stops(lost)), "null");
  assertEquals(JSON.stringify(stops(lost).unwrapOr({}), null, 2), "{}");
});
