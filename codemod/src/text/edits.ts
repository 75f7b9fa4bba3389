import type { ts } from "../compiler.cts";

/** At one offset, what closes a node precedes what opens or replaces the next. */
const RANK = { after: 0, before: 1, replace: 2 };

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly side: keyof typeof RANK;
  readonly turn: number;
}

function compare(a: Edit, b: Edit): number {
  return a.start - b.start || RANK[a.side] - RANK[b.side] ||
    (a.side === "before" ? b.turn - a.turn : a.turn - b.turn);
}

/**
 * Changes to one text, by offsets in the original. Inner nodes are edited
 * first, so a later insertion goes outside an earlier one.
 */
export class Edits {
  readonly original: string;
  #edits: Edit[] = [];
  #turn = 0;

  constructor(original: string) {
    this.original = original;
  }

  /** The line end that the text uses. */
  get eol(): string {
    return this.original.match(/\r\n?|\n/)?.[0] ?? "\n";
  }

  /** Replaces a range, and with it the edits inside. */
  replaceRange(start: number, end: number, text: string): void {
    const inner = new Set(this.#within(start, end));
    if (inner.size) this.#edits = this.#edits.filter((e) => !inner.has(e));
    this.#add({ start, end, text, side: "replace" });
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
  }

  /** Inserts text that belongs to what starts at the offset. */
  before(offset: number, text: string): void {
    this.#add({ start: offset, end: offset, text, side: "before" });
  }

  /** Inserts text that belongs to what ends at the offset. */
  after(offset: number, text: string): void {
    this.#add({ start: offset, end: offset, text, side: "after" });
  }

  wrap(node: ts.Node, prefix: string, suffix: string): void {
    this.before(node.getStart(), prefix);
    this.after(node.end, suffix);
  }

  /** The text of a node, with the edits so far. */
  textOf(node: ts.Node): string {
    const start = node.getStart();
    return this.#render(start, node.end, this.#within(start, node.end));
  }

  result(): string {
    return this.#render(0, this.original.length, this.#edits);
  }

  /** Where an offset of the original lies in the result. */
  moved(offset: number): number {
    return this.#edits.reduce(
      (sum, { start, end, text }) =>
        end <= offset
          ? sum + text.length - (end - start)
          : sum - Math.max(offset - start, 0),
      offset,
    );
  }

  /** Where an offset of the result comes from. New text counts as its start. */
  origin(offset: number): number {
    let growth = 0;
    for (const { start, end, text } of this.#edits.toSorted(compare)) {
      if (offset < start + growth) break;
      if (offset < start + growth + text.length) return start;
      growth += text.length - (end - start);
    }
    return offset - growth;
  }

  /** Indents the lines that start at some offsets, and those that edits add in a node. */
  indent(node: ts.Node, lineStarts: number[], unit: string): void {
    const inner = new Set(this.#within(node.getStart(), node.end));
    this.#edits = this.#edits.map((edit) =>
      inner.has(edit)
        ? { ...edit, text: edit.text.replace(/\r\n?|\n/g, `$&${unit}`) }
        : edit
    );
    for (const offset of lineStarts) {
      const isReplaced = [...inner]
        .some(({ start, end }) => start < offset && offset <= end);
      if (!isReplaced) this.before(offset, unit);
    }
  }

  #add(edit: Omit<Edit, "turn">): void {
    this.#edits.push({ ...edit, turn: this.#turn++ });
  }

  #within(start: number, end: number): Edit[] {
    return this.#edits.filter((edit) =>
      edit.start >= start && edit.end <= end &&
      !(edit.side === "after" && edit.start === start) &&
      !(edit.side === "before" && edit.end === end)
    );
  }

  #render(start: number, end: number, edits: Edit[]): string {
    let text = "";
    let done = start;
    for (const edit of edits.toSorted(compare)) {
      if (edit.start < done) throw new Error(`Edits overlap at ${edit.start}`);
      text += this.original.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    return text + this.original.slice(done, end);
  }
}
