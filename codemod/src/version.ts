import { readFileSync } from "node:fs";

/** This package's version, which is also that of the core that it writes for. */
export const VERSION: string = JSON.parse(
  readFileSync(new URL("../package.json", import.meta.url), "utf8"),
).version;

/** The versions of the core that a moved package asks for. */
export const CORE_RANGE = `^${VERSION}`;
