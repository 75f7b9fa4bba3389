import { stdout } from "node:process";

/** A line of progress: redrawn on a terminal, and appended to a log. */
export function startProgress(total: number) {
  const counts = { saved: 0, failed: 0, retries: 0 };
  const [erase, end] = stdout.isTTY ? ["\r\x1b[K", ""] : ["", "\n"];
  return {
    counts,
    /** Counts an event, with a note that stays above the line. */
    add(event: keyof typeof counts, note?: string) {
      counts[event]++;
      const { saved, failed, retries } = counts;
      const line = `[${
        saved + failed
      }/${total}] failed: ${failed}, retries: ${retries}`;
      stdout.write(erase + (note ? `${note}\n` : "") + line + end);
    },
    clear: () => stdout.write(erase),
  };
}
