/** A line that needs a person's eye. */
export interface Place {
  readonly path: string;
  /** Counted from 1, in the file as the command leaves it. */
  readonly line: number;
  readonly reason: string;
}

/** The line, counted from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
