import { parseArgs } from "node:util";
import { Result, Results } from "@turnout/core";
import { parseInteger } from "@turnout/core/safe";
import { messageOf } from "../common/values.ts";
import { FILES } from "./flaky_server.ts";

const parseFlags = Result.liftFallible((args: string[]) =>
  parseArgs({
    args,
    options: {
      out: { type: "string" },
      files: { type: "string" },
      limit: { type: "string" },
      timeout: { type: "string" },
    },
  }).values, messageOf);

const positive = (flag: string, text: string) =>
  parseInteger(text)
    .filter((number) => number > 0)
    .okOr(`Option '--${flag}' must be a positive integer: received "${text}"`);

export const parseOptions = (args: string[]) =>
  parseFlags(args).andThen((flags) =>
    Results.all({
      files: positive("files", flags.files ?? `${FILES}`),
      limit: positive("limit", flags.limit ?? "4"),
      timeout: positive("timeout", flags.timeout ?? "1000"),
    }).map((numbers) => ({ ...numbers, out: flags.out }))
  );
