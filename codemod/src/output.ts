// What the command prints.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Change, Plan, Progress } from "./plan.ts";
import { shown } from "./workspace/folder.ts";

/** Under this many files, the run is over before progress would help. */
const LARGE = 200;

function count(number: number, noun: string): string {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

/** Shows progress: on one line of a terminal, and at each tenth in a log. */
export function progressTo(stream: NodeJS.WriteStream): Progress {
  return (verb, total) => {
    let done = 0;
    let last = -1;
    const show = (): void => {
      const step = Math.floor(done / total * (stream.isTTY ? 100 : 10));
      if (total < LARGE || step === last) return;
      last = step;
      const line = `${verb} ${done.toLocaleString("en")} of ${
        count(total, "file")
      }`;
      stream.write(
        stream.isTTY ? `\r${line}${done === total ? "\n" : ""}` : `${line}\n`,
      );
    };
    show();
    return () => {
      done++;
      show();
    };
  };
}

export function diffOf({ path, before, after }: Change): string {
  const name = shown(path);
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, "", "", {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  }).replace(/^(.*)\t\n(.*)\t\n/, "$1\n$2\n");
}

export function summaryOf(plan: Plan, isDryRun: boolean): string {
  const { changes, rewrites } = plan;
  const places = new Set(
    plan.places
      .toSorted((a, b) => a.path.localeCompare(b.path, "en") || a.line - b.line)
      .map(({ path, line, reason }) => `${shown(path)}:${line}: ${reason}`),
  );
  const verb = isDryRun ? "Would rewrite" : "Rewrote";
  const lines = [
    changes.length
      ? `${verb} ${count(rewrites, "use")} of neverthrow in ${
        count(changes.length, "file")
      }.`
      : "Found nothing to change.",
  ];
  if (changes.length && !isDryRun) {
    lines.push(
      "Next, install your dependencies, then run your formatter, type check and tests.",
      ...plan.formatCommands.map((command) =>
        `To format the changed files: ${command}`
      ),
    );
  }
  if (places.size) {
    lines.push("", `${count(places.size, "place")} to look at:`, ...places);
  } else if (changes.length) lines.push("No place needs a look.");
  return lines.join("\n");
}
