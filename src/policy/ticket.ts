import type { Scope } from "../job/engine/scope.ts";
import type { Holder, Lender, SharedWork } from "./lenders.ts";
import type { Places } from "./places.ts";
import type { Link, Queue } from "./queue.ts";

/** One run's claim to a place. */
export class Ticket implements Holder {
  declare readonly owner: Places;
  declare readonly outer: Lender | undefined;
  declare readonly cost: number;
  /** Where the run waits. */
  declare readonly scope: Scope;
  declare state: "new" | "waiting" | "called" | "running" | "ended";
  /** The queue that it stands in while it is waiting or called, and where. */
  declare line: Queue<Ticket> | undefined;
  declare link: Link<Ticket> | undefined;

  // These are for nested runs alone.
  /** A run around this one that holds a place of the same Limiter. */
  declare host: Ticket | undefined;
  /** The run inside this one that has borrowed its place. */
  declare borrower: Ticket | undefined;
  /** The runs inside this one that wait, and have not borrowed its place. */
  declare guests: Queue<Ticket> | undefined;
  /** Where it stands among the guests of its host. */
  declare guestLink: Link<Ticket> | undefined;
  /** What it hears of new lenders by, and from where, until it starts or leaves. */
  declare listening: {
    readonly to: Set<SharedWork>;
    readonly onJoin: (lender: Lender) => void;
  } | undefined;

  constructor(
    owner: Places,
    outer: Lender | undefined,
    cost: number,
    scope: Scope,
  ) {
    this.owner = owner;
    this.outer = outer;
    this.cost = cost;
    this.scope = scope;
    this.state = "new";
    this.line = undefined;
    this.link = undefined;
    this.host = undefined;
    this.borrower = undefined;
    this.guests = undefined;
    this.guestLink = undefined;
    this.listening = undefined;
  }

  get isBorrowing(): boolean {
    return this.host?.borrower === this;
  }

  /** Whether a run inside this one could borrow its place now. */
  get canLend(): boolean {
    return this.state === "running" && !this.borrower;
  }

  /**
   * Finds a run around `from` that holds a place of the same Limiter: one that can
   * lend it now, or else one that will. It listens to the shared work on the way.
   */
  findHost(from: Lender | undefined): Ticket | undefined {
    let busy: Ticket | undefined;
    // Walking a Set visits what is added to it.
    const lenders = new Set([from]);
    for (const lender of lenders) {
      if (!lender) continue;
      if ("waiters" in lender) {
        this.#listenTo(lender);
        for (const waiter of lender.waiters.keys()) lenders.add(waiter);
        continue;
      }
      // The holders of one owner are all its own tickets.
      const ticket = lender.owner === this.owner && lender as Ticket;
      if (!ticket || ticket.state === "ended") lenders.add(lender.outer);
      else if (ticket.canLend) return ticket;
      else busy ??= ticket;
    }
    return busy;
  }

  #listenTo(work: SharedWork): void {
    this.listening ??= {
      to: new Set(),
      onJoin: (lender) => this.owner.offer(this, lender),
    };
    this.listening.to.add(work);
    work.onJoin.add(this.listening.onJoin);
  }

  stopListening(): void {
    if (!this.listening) return;
    const { to, onJoin } = this.listening;
    for (const work of to) work.onJoin.delete(onJoin);
    to.clear();
  }
}
