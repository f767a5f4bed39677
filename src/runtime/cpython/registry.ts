/** How many objects may cross between one sweep and the next, at the least. */
const LEAST_BETWEEN_SWEEPS = 1000;
/** Text of this length counts as one object, as what is made from it is likely to be as large. */
const CHARACTERS_AN_OBJECT = 2000;
const OBJECTS_A_JOB = 100;
/** V8 starts a full collection for this much memory outside its heap. */
const BALLAST = 64 * 2 ** 20;
const OBJECTS_A_BALLAST = 8000;

/** A guest that CPython still has, with the handles through which it has it, or null if it has it by itself. */
type Holding = readonly [ticket: number, handles: readonly number[] | null];

/**
 * Who holds what, across two collectors that cannot see each other.
 *
 * A CPython object is held for as long as its stand-in here is alive. A guest is pinned when it crosses. If a sweep
 * finds that CPython reaches it only through handles, their stand-ins keep it instead, so that a cycle across both
 * heaps, such as an object with a callback that names it, is garbage like any other.
 */
export class Registry {
  readonly #standIns = new Map<number, WeakRef<object>>();
  readonly #handles = new WeakMap<object, number>();
  readonly #guests = new Map<number, WeakRef<object>>();
  readonly #tickets = new WeakMap<object, number>();
  readonly #pinned = new Set<object>();
  #kept = new WeakMap<object, object[]>();
  #lastTicket = 0;
  /** How much has crossed, in objects, and the readings at which each chore is next due. */
  #traffic = 0;
  #due = { job: 0, ballast: OBJECTS_A_BALLAST, sweep: LEAST_BETWEEN_SWEEPS };

  /** A `WeakRef` keeps its target until the job ends, which a loop of renders may never let it: hence `endJob`. */
  constructor(private readonly endJob: () => void) {}

  /** The one stand-in for a handle. */
  standIn(handle: number, make: () => object): object {
    let standIn = this.#standIns.get(handle)?.deref();
    if (!standIn) {
      standIn = make();
      this.#standIns.set(handle, new WeakRef(standIn));
      this.#handles.set(standIn, handle);
      this.#traffic++;
    }
    return standIn;
  }

  /** The handle of a stand-in that is about to cross. CPython may then move its guests anywhere. */
  handleOf(standIn: object): number | undefined {
    for (const guest of this.#kept.get(standIn) ?? []) this.#pinned.add(guest);
    this.#kept.delete(standIn);
    return this.#handles.get(standIn);
  }

  /** The ticket of an object that is about to cross. */
  admit(guest: object): number {
    const ticket = this.#tickets.get(guest) ?? ++this.#lastTicket;
    if (!this.#guests.has(ticket)) {
      this.#tickets.set(guest, ticket);
      this.#guests.set(ticket, new WeakRef(guest));
      this.#traffic++;
    }
    this.#pinned.add(guest);
    return ticket;
  }

  guest(ticket: number): object | undefined {
    return this.#guests.get(ticket)?.deref();
  }

  noteText(length: number): void {
    this.#traffic += length / CHARACTERS_AN_OBJECT;
  }

  /** Does the chores that are due. No call may be under way. `release` has CPython drop the handles. */
  tidy(release: (handles: number[]) => readonly Holding[]): void {
    const due = this.#due;
    if (this.#traffic < due.job) return;
    if (this.#traffic >= due.sweep) {
      this.#settle(release(this.#takeDeadHandles()));
      due.sweep = this.#traffic + Math.max(LEAST_BETWEEN_SWEEPS, (this.#standIns.size + this.#guests.size) / 4);
    }
    this.endJob();
    due.job = this.#traffic + OBJECTS_A_JOB;
    if (this.#traffic >= due.ballast) {
      // Stand-ins are too small to prompt a collection. This tells V8 of what is behind them, and is never touched.
      new ArrayBuffer(BALLAST);
      due.ballast = this.#traffic + OBJECTS_A_BALLAST;
    }
  }

  #takeDeadHandles(): number[] {
    const dead = [...this.#standIns].filter(([, standIn]) => !standIn.deref()).map(([handle]) => handle);
    for (const handle of dead) this.#standIns.delete(handle);
    return dead;
  }

  #settle(holdings: readonly Holding[]): void {
    const guests = holdings.map(([ticket]) => this.guest(ticket));
    this.#guests.clear();
    this.#pinned.clear();
    this.#kept = new WeakMap();
    holdings.forEach(([ticket, handles], index) => {
      const guest = guests[index];
      if (!guest) return;
      this.#guests.set(ticket, new WeakRef(guest));
      if (!handles) this.#pinned.add(guest);
      for (const handle of handles ?? []) this.#keep(guest, this.#standIns.get(handle)?.deref());
    });
  }

  #keep(guest: object, keeper: object | undefined): void {
    const kept = keeper && this.#kept.get(keeper);
    if (kept) kept.push(guest);
    else if (keeper) this.#kept.set(keeper, [guest]);
    else this.#pinned.add(guest);
  }
}
