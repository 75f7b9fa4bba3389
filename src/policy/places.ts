// Who holds a place in a Limiter, and who is next.
//
// A run that has waited goes on in its own async context, so it starts a moment
// after it is called. Until then its place and its share of the rate are kept for
// it, nobody overtakes it, and it may still be cancelled or sent back.

import type { Lender } from "./lenders.ts";
import { Pacer } from "./pacer.ts";
import { Queue } from "./queue.ts";
import type { Ticket } from "./ticket.ts";

/** The state of a Limiter. A limit that does not apply is Infinity. */
export class Places {
  #concurrency: number;
  readonly maxQueue: number;
  readonly #pacer: Pacer;
  /** The runs that wait for a place and for the rate. */
  readonly #queue = new Queue<Ticket>();
  /** Those that have borrowed a place, and wait only for the rate. They go first. */
  readonly #borrowers = new Queue<Ticket>();
  /** Those that are about to start. */
  readonly #called = new Queue<Ticket>();
  #calledCost = 0;
  /** The places that are held, or kept for a run that is called. */
  #taken = 0;
  /** The runs that have guests. */
  readonly #hosts = new Set<Ticket>();

  constructor(
    concurrency: number,
    count: number,
    per: number,
    maxQueue: number,
  ) {
    this.#concurrency = concurrency;
    this.maxQueue = maxQueue;
    this.#pacer = new Pacer(count, per, () => this.#advance());
  }

  get running(): number {
    return this.#taken;
  }

  get waiting(): number {
    return this.#queue.size + this.#borrowers.size;
  }

  get concurrency(): number {
    return this.#concurrency;
  }

  set concurrency(concurrency: number) {
    this.#concurrency = concurrency;
    this.#sendBack();
    // A guest that was sure of a place of its own may now never get one.
    for (const host of this.#hosts) this.#lendToGuest(host);
    this.#advance();
  }

  pause(ms: number): void {
    this.#pacer.pause(ms);
    this.#sendBack();
    this.#advance();
  }

  /** Lets a run start or puts it in line. It gives `false` if the line is full. */
  arrive(ticket: Ticket): boolean {
    // The alarm may be overdue.
    this.#advance();
    if (ticket.outer) {
      const host = ticket.host = ticket.findHost(ticket.outer);
      if (host?.canLend && this.#freePlaces < 1) host.borrower = ticket;
    }

    const isAlone = this.waiting === 0 && this.#called.size === 0;
    if (isAlone && this.#hasRoomFor(ticket)) {
      if (!ticket.isBorrowing) this.#taken++;
      this.#begin(ticket);
      return true;
    }
    this.#putInLine(ticket, "push");
    this.#advance();
    if (ticket.state === "called" || this.waiting <= this.maxQueue) return true;
    this.leave(ticket);
    return false;
  }

  /** Starts a run that has been called. */
  start(ticket: Ticket): void {
    this.#takeOutOfLine(ticket);
    this.#begin(ticket);
    this.#advance();
  }

  /** Gives up whatever a run has: its turn, its place or a borrowed one. */
  leave(ticket: Ticket): void {
    const hadPlace = ticket.state === "called" || ticket.state === "running";
    this.#takeOutOfLine(ticket);
    ticket.state = "ended";
    ticket.stopListening();
    if (hadPlace || ticket.isBorrowing) this.#freePlaceOf(ticket);
    // The work of a Memo can outlive a run that waited for it.
    for (let guest; (guest = ticket.guests?.first);) {
      this.#moveTo(guest.findHost(guest.outer), guest);
    }
    this.#advance();
  }

  /** Tells a run that has not started of a lender that it has come to be inside. */
  offer(ticket: Ticket, lender: Lender): void {
    const host = ticket.findHost(lender);
    const isBetter = host && (host.canLend || !ticket.host);
    if (ticket.isBorrowing || !isBetter) return;
    this.#moveTo(host, ticket);
    this.#advance();
  }

  /** The places that are left once all in the queue have one. It may be negative. */
  get #freePlaces(): number {
    return this.#concurrency - this.#taken - this.#queue.size;
  }

  #hasRoomFor(ticket: Ticket): boolean {
    const hasPlace = ticket.isBorrowing || this.#taken < this.#concurrency;
    return hasPlace && this.#pacer.allows(this.#calledCost + ticket.cost);
  }

  #begin(ticket: Ticket): void {
    ticket.state = "running";
    ticket.stopListening();
    this.#pacer.record(ticket.cost);
  }

  /** Calls the runs that may start now, in order. */
  #advance(): void {
    while (true) {
      const ticket = this.#borrowers.first ?? this.#queue.first;
      if (!ticket) return this.#pacer.rest();
      if (!this.#hasRoomFor(ticket)) return;
      this.#takeOutOfLine(ticket);
      if (!ticket.isBorrowing) this.#taken++;
      this.#calledCost += ticket.cost;
      ticket.state = "called";
      ticket.line = this.#called;
      ticket.link = this.#called.push(ticket);
      ticket.scope.wake();
    }
  }

  /** Puts the called runs back at the head of the line, as the limits have changed. */
  #sendBack(): void {
    for (let ticket; (ticket = this.#called.last);) {
      this.#takeOutOfLine(ticket);
      if (!ticket.isBorrowing) {
        this.#taken--;
        ticket.host = ticket.findHost(ticket.outer);
      }
      this.#putInLine(ticket, "unshift");
    }
  }

  #putInLine(ticket: Ticket, at: "push" | "unshift"): void {
    ticket.state = "waiting";
    ticket.line = ticket.isBorrowing ? this.#borrowers : this.#queue;
    ticket.link = ticket.line[at](ticket);
    this.#addGuest(ticket, at);
  }

  #takeOutOfLine(ticket: Ticket): void {
    const { line, link } = ticket;
    if (!line) return;
    line.remove(link!);
    ticket.line = undefined;
    if (line === this.#called) {
      // Fractions of a cost may not cancel out exactly.
      this.#calledCost = line.size ? this.#calledCost - ticket.cost : 0;
    }
    this.#removeGuest(ticket);
  }

  #addGuest(ticket: Ticket, at: "push" | "unshift"): void {
    const { host } = ticket;
    if (!host || ticket.line !== this.#queue) return;
    host.guests ??= new Queue();
    ticket.guestLink = host.guests[at](ticket);
    this.#hosts.add(host);
  }

  #removeGuest(ticket: Ticket): void {
    const { host, guestLink } = ticket;
    if (!host?.guests || !guestLink) return;
    host.guests.remove(guestLink);
    ticket.guestLink = undefined;
    if (host.guests.size === 0) this.#hosts.delete(host);
  }

  /** Gives a run that has borrowed nothing another host, or none. */
  #moveTo(host: Ticket | undefined, ticket: Ticket): void {
    this.#removeGuest(ticket);
    ticket.host = host;
    this.#addGuest(ticket, "push");
    if (host) this.#lendToGuest(host);
  }

  /** A lent place is free only when its holder and its borrower have both ended. */
  #freePlaceOf(ticket: Ticket): void {
    let user = ticket;
    while (user.state === "ended" && !user.borrower) {
      if (!user.isBorrowing) {
        this.#taken--;
        return;
      }
      user = user.host!;
      user.borrower = undefined;
    }
    this.#lendToGuest(user);
  }

  #lendToGuest(host: Ticket): void {
    const guest = host.guests?.first;
    if (!guest || !host.canLend || this.#freePlaces >= 0) return;
    this.#takeOutOfLine(guest);
    host.borrower = guest;
    this.#putInLine(guest, "push");
  }
}
