// Downloads many files from a flaky server, a few at a time. Ctrl-C stops it.
// Options: --out FOLDER, --files 40, --limit 4, --timeout 1000 (ms an attempt)
import * as fsPromises from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { asInfallible, Job, Jobs, Ok, TaggedError, Task } from "@turnout/core";
import { fetchBytes, politely } from "../common/http.ts";
import { count, messageOf } from "../common/values.ts";
import { startFlakyServer } from "./flaky_server.ts";
import { parseOptions } from "./options.ts";
import { startProgress } from "./progress.ts";

class DiskError extends TaggedError {
  override readonly name = "DiskError";
}

const fs = Task.liftAll(
  fsPromises,
  (cause) => new DiskError({ message: messageOf(cause), cause }),
);

const options = parseOptions(process.argv.slice(2)).unwrapOrElse((problem) => {
  console.error(problem);
  return process.exit(2);
});
const names = Array.from({ length: options.files }, (_, i) => `${i + 1}.txt`);
const progress = startProgress(names.length);

const download = Job.fn(function* (url: string, name: string, folder: string) {
  const bytes = yield* fetchBytes(`${url}/${name}`)
    .timeout(options.timeout) // before `retry`, so it is for each attempt
    .retry({
      ...politely,
      onRetry({ message }, { delay }) {
        const wait = Math.round(delay);
        progress.add("retries", `${name}: ${message}; again in ${wait} ms`);
      },
    });
  // A write is given no signal, so Ctrl-C leaves no half of a file.
  yield* fs.writeFile(join(folder, name), bytes);
  progress.add("saved");
});

// It answers only once every write has ended, and the server is closed.
const downloadAll = Job.scoped(function* ({ hold }) {
  const server = yield* hold(
    Job.fromFallible(startFlakyServer, asInfallible),
    ({ close }) => close(),
  );
  const folder = options.out ?? (yield* fs.mkdtemp(join(tmpdir(), "files_")));
  yield* fs.mkdir(folder, { recursive: true });
  console.log(`Downloading ${count(names.length, "file")} to ${folder}`);

  // The rest go on without a file that cannot be had. A DiskError stops them.
  yield* Jobs.traverse(
    names,
    (name) =>
      download(server.url, name, folder).catchTag(
        ["NetworkError", "StatusError", "TimeoutError"],
        ({ message }) => Ok(progress.add("failed", `${name}: ${message}`)),
      ),
    { concurrency: options.limit },
  );
  return Ok(server.load);
});

const controller = new AbortController();
process.once("SIGINT", () => controller.abort()); // a second one kills

process.exitCode = await downloadAll
  .finally(progress.clear)
  .run({ signal: controller.signal })
  .matchTag({
    Ok({ requests, peak }) {
      const { saved, failed } = progress.counts;
      console.log(`Saved ${saved} of ${names.length}`);
      console.log(
        `The server saw ${requests} requests, ${peak} at once at most`,
      );
      return failed > 0 ? 1 : 0;
    },
    DiskError({ message }) {
      console.error(`Cannot save the files: ${message}`);
      return 2;
    },
    AbortError() {
      console.log("Stopped by Ctrl-C");
      return 130;
    },
  });
