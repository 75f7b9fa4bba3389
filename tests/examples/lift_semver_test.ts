import { assertEquals } from "@std/assert";
import { run } from "./run.ts";

Deno.test("lift_semver maps over the versions that parse", () => {
  const { code, stdout } = run("lift_semver.ts");
  assertEquals(
    stdout,
    'Next major of 1.4.2: Ok("2.0.0")\nNext major of v0.9.0: Ok("1.0.0")\n',
  );
  assertEquals(code, 0);
});

Deno.test("lift_semver gives an Err where parse throws, and goes on", () => {
  const { code, stdout } = run("lift_semver.ts", "1.2", "3.0.1");
  assertEquals(
    stdout,
    'Next major of 1.2: Err("not a version")\nNext major of 3.0.1: Ok("4.0.0")\n',
  );
  assertEquals(code, 1);
});
