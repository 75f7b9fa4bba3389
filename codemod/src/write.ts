import { accessSync, constants, writeFileSync } from "node:fs";
import type { Change } from "./plan.ts";
import { Refusal } from "./refusal.ts";
import { readTextFile, type TextFile } from "./text/text_file.ts";
import { shown } from "./workspace/folder.ts";

function cannotWrite(path: string, cause: unknown): Refusal {
  const reason = cause instanceof Error ? cause.message : cause;
  return new Refusal(`Cannot write ${shown(path)}: ${reason}`, { cause });
}

/** Writes every change or none. Files are written in place, to keep their modes and links. */
export function writeChanges(changes: Change[]): void {
  const ready = changes.map(({ path, before, after }) => {
    try {
      accessSync(path, constants.W_OK);
      const file = readTextFile(path);
      if (file.text !== before) {
        throw new Error("it changed while the command ran. Run it again");
      }
      return { path, file, bytes: file.encode(after) };
    } catch (cause) {
      throw cannotWrite(path, cause);
    }
  });

  const touched: [string, TextFile][] = [];
  for (const { path, file, bytes } of ready) {
    try {
      touched.push([path, file]);
      writeFileSync(path, bytes);
    } catch (cause) {
      for (const [written, old] of touched) {
        if (!readTextFile(written).bytes.equals(old.bytes)) {
          writeFileSync(written, old.bytes);
        }
      }
      throw cannotWrite(path, cause);
    }
  }
}
