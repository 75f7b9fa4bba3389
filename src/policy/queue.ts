/** An item's position in a Queue. */
export interface Link<T> {
  readonly item: T;
  before: Link<T> | undefined;
  after: Link<T> | undefined;
}

/**
 * A list from which any item can be removed in constant time. A Set will not do,
 * as V8 finds its first item ever more slowly while items are taken from its front.
 */
export class Queue<T> {
  size = 0;
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;

  get first(): T | undefined {
    return this.#first?.item;
  }

  get last(): T | undefined {
    return this.#last?.item;
  }

  /** Adds `item` at the end. */
  push(item: T): Link<T> {
    return this.#insert({ item, before: this.#last, after: undefined });
  }

  /** Adds `item` at the front. */
  unshift(item: T): Link<T> {
    return this.#insert({ item, before: undefined, after: this.#first });
  }

  /** Moves an item that is in this Queue to its end. */
  moveToEnd(link: Link<T>): void {
    this.remove(link);
    link.before = this.#last;
    this.#insert(link);
  }

  #insert(link: Link<T>): Link<T> {
    if (link.before) link.before.after = link;
    else this.#first = link;
    if (link.after) link.after.before = link;
    else this.#last = link;
    this.size++;
    return link;
  }

  /** Removes the first item, of a Queue that has one. */
  shift(): void {
    this.remove(this.#first!);
  }

  /** Removes an item that is in this Queue. */
  remove(link: Link<T>): void {
    const { before, after } = link;
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    link.before = undefined;
    link.after = undefined;
    this.size--;
  }
}
