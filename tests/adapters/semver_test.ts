import { assertEquals, assertThrows } from "@std/assert";
import { format, parse } from "@std/semver";

Deno.test("parse gives plain data with numeric prerelease parts", () => {
  assertEquals(parse(" v1.2.3-rc.4+linux.5 "), {
    major: 1,
    minor: 2,
    patch: 3,
    prerelease: ["rc", 4],
    build: ["linux", "5"],
  });
});

Deno.test("parse throws a TypeError on what is not a version", () => {
  for (const text of ["", "1.2", "01.2.3", "^1.2.3", "=1.2.3", "latest"]) {
    assertThrows(() => parse(text), TypeError);
  }
});

Deno.test("format undoes parse, build metadata included", () => {
  for (const text of ["1.2.3", "1.2.3-rc.4", "1.2.3+5", "1.2.3-0+a.b"]) {
    assertEquals(format(parse(text)), text);
  }
  assertEquals(format({ major: 1, minor: 0, patch: 0 }), "1.0.0");
});
