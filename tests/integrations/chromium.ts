import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path in `CHROMIUM`, or else that of the Chromium on `PATH`. */
export function findChromium(): string {
  const found = Deno.env.get("CHROMIUM") ??
    (Deno.env.get("PATH") ?? "").split(delimiter)
      .flatMap((at) => [join(at, "chromium"), join(at, "chromium-browser")])
      .find((path) => existsSync(path));
  if (found) return found;
  throw new Error("Cannot find Chromium: put it on PATH or set CHROMIUM");
}
