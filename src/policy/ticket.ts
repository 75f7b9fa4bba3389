import type { Scope } from "../job/engine/scope.ts";
import type { HeldPlace } from "../job/engine/surroundings.ts";
import type { Places } from "./places.ts";
import type { Link, Queue } from "./queue.ts";

/** One run's claim to a place. */
export class Ticket implements HeldPlace {
  state: "new" | "waiting" | "called" | "running" | "ended" = "new";
  /** The queue that it stands in while it is waiting or called, and where. */
  line: Queue<Ticket> | undefined;
  link: Link<Ticket> | undefined;
  /** The run around this one that held a place of the same Limiter. */
  readonly host: Ticket | undefined;
  /** The run inside this one that has borrowed its place. */
  borrower: Ticket | undefined;
  /** The runs inside this one that wait, and have not borrowed its place. */
  guests: Queue<Ticket> | undefined;
  /** Where it stands among the guests of its host. */
  guestLink: Link<Ticket> | undefined;

  readonly owner: Places;
  readonly outer: HeldPlace | undefined;
  readonly cost: number;
  /** Where the run waits. */
  readonly scope: Scope;

  constructor(
    owner: Places,
    outer: HeldPlace | undefined,
    cost: number,
    scope: Scope,
  ) {
    this.owner = owner;
    this.outer = outer;
    this.cost = cost;
    this.scope = scope;
    this.host = nearestTicket(owner, outer);
  }

  get isBorrowing(): boolean {
    return this.host?.borrower === this;
  }

  /** Whether a run inside this one could borrow its place now. */
  get canLend(): boolean {
    return this.state === "running" && !this.borrower;
  }
}

function nearestTicket(
  owner: Places,
  innermost: HeldPlace | undefined,
): Ticket | undefined {
  for (let place = innermost; place; place = place.outer) {
    // The places of one owner are all its own tickets.
    const ticket = place.owner === owner && place as Ticket;
    // The work of a Memo can outlive the run that started it.
    if (ticket && ticket.state !== "ended") return ticket;
  }
}
