import { parse } from "yaml";
import { DecodeError, Result, Task } from "@turnout/core";
import { FileError, readText } from "../common/read_text.ts";
import { messageOf } from "../common/values.ts";
import * as field from "./fields.ts";

const parseYaml = Result.liftFallible(
  // "failsafe" leaves scalars as text, so that `name: 1.10` is not 1.1.
  (text: string): unknown =>
    parse(text, { schema: "failsafe", customTags: ["null"], merge: true }),
  // The parser names the line and column, then quotes the file.
  (thrown) => messageOf(thrown).replace(/(column \d+):.*/, "$1"),
);

// Text that is copied from a web page has these, and they cannot be seen.
const NO_BREAK = "type a plain space for the no-break space after a colon";

const checkConfig = (data: unknown) =>
  field.section(data, (config) => ({
    name: field.text(config.name),
    port: field.integer(1, 65_535)(config.port ?? "8080"),
    debug: field.boolean(config.debug ?? "false"),
    logLevel: field.oneOf("debug", "info", "warn")(config.logLevel ?? "info"),
    database: field.section(config.database ?? {}, (database) => ({
      url: field.url(database.url),
      poolSize: field.integer(1, 100)(database.poolSize ?? "10"),
    })),
    admins: field.list(config.admins ?? [], field.email),
  }));

/** Gives the config, whose type follows from the checks above. */
export const loadConfig = Task.fn(function* (file: string) {
  const text = yield* readText(file);
  const data = yield* parseYaml(text)
    .mapErr((why) => text.includes(":\u00A0") ? `${why}; ${NO_BREAK}` : why)
    .mapErr((why) => new FileError(file, `it is not valid YAML (${why})`));
  return checkConfig(data).mapErr((issues) => new DecodeError({ issues }));
});
