import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { BookingEvent, SeriesMembership } from "../../../domain/booking/state/events.ts";
import { type Stamp, stamped } from "../../../domain/core/events.ts";
import { participantAudienceOf } from "../../../domain/notices/participants.ts";
import type { SqlValue } from "../../platform/sql.ts";
import type { Store } from "../store.ts";
import { type Entry, type Folded, foldWith, type Subject } from "./subject.ts";

interface EventRow {
  position: number;
  reference: string;
  sequence: number;
  type: string;
  version: number;
  at_ms: number;
  actor_json: string;
  data_json: string;
  json: string | null;
}

/** One booking's part of a page: the events on the page, and those before it. */
export interface Stretch<Event = BookingEvent> {
  earlier: Event[];
  fresh: Event[];
}

export interface Page<Event> {
  /** The position of its last event. */
  end: number;
  stretches: Stretch<Event>[];
}

const SELECT = "SELECT * FROM booking_events LEFT JOIN personal_data USING (position)";

/** Their own events, the messages to them, and the errors of webhooks, whose receivers may quote what they were sent. */
const OF_PARTICIPANT = `AND (data_json ->> 'participantId' = ? OR type = 'webhook_failed'
  OR instr((data_json ->> 'audience') || '/', ? || '/') = 1)`;

/** The events before a handover and the messages about them, but not those that name the participants, who stay. */
const OF_EARLIER_GUESTS = "AND coalesce(data_json ->> 'about', sequence) < ? AND data_json ->> 'participantId' IS NULL";

/** The one part of an event itself that can name a person, and so the one change that an event ever suffers. */
const ERASE_CAMPAIGN = `UPDATE booking_events SET data_json = json_remove(data_json, '$.utm')
  WHERE reference = ? AND data_json -> '$.utm' IS NOT NULL`;

const eventOf = <Event>(row: EventRow): Event =>
  ({
    reference: row.reference,
    sequence: row.sequence,
    type: row.type,
    version: row.version,
    atMs: row.at_ms,
    actor: JSON.parse(row.actor_json),
    data: JSON.parse(row.data_json),
    personal: row.json === null ? null : JSON.parse(row.json),
  }) as Event;

/** The source of truth: every event of the trails that this object writes, with personal data beside it. */
export class EventLog<Event extends Entry = BookingEvent, State extends Folded = Booking> {
  readonly subject: Subject<Event, State>;
  readonly #store: Store;
  #end: number | null = null;

  constructor(store: Store, subject: Subject<Event, State>) {
    this.subject = subject;
    this.#store = store;
    store.onRollback(() => {
      this.#end = null;
    });
  }

  /** The position of the latest event. */
  get end(): number {
    this.#end ??=
      this.#store.rows<{ end: number | null }>("SELECT max(position) AS end FROM booking_events")[0]?.end ?? 0;
    return this.#end;
  }

  /** 0 for a booking that does not exist. */
  revisionOf(reference: string): number {
    const query = "SELECT max(sequence) AS revision FROM booking_events WHERE reference = ?";
    return this.#store.rows<{ revision: number | null }>(query, reference)[0]?.revision ?? 0;
  }

  trail(reference: string, upToSequence = Number.MAX_SAFE_INTEGER): Event[] {
    const query = `${SELECT} WHERE reference = ? AND sequence <= ? ORDER BY sequence`;
    return this.#store.rows<EventRow>(query, reference, upToSequence).map(eventOf<Event>);
  }

  load(reference: string, upToSequence?: number): State | null {
    return this.fold(this.trail(reference, upToSequence));
  }

  fold(events: readonly Event[]): State | null {
    return foldWith(this.subject, events);
  }

  /** Call inside a transaction. The unique index refuses a `revision` that is out of date. */
  append<Draft extends Omit<Entry, keyof Stamp>>(
    reference: string,
    revision: number,
    drafts: readonly Draft[],
    atMs: number,
  ): (Draft & Stamp)[] {
    const events = stamped(drafts, reference, revision, atMs);
    for (const event of events) this.insert(event);
    return events;
  }

  insert(event: Entry): void {
    const position = this.end + 1;
    const { reference, sequence, type, version, atMs } = event;
    const [actor, data] = [JSON.stringify(event.actor), JSON.stringify(event.data)];
    const query = "INSERT INTO booking_events VALUES (?, ?, ?, ?, ?, ?, ?, ?)";
    this.#store.run(query, position, reference, sequence, type, version, atMs, actor, data);
    if (event.personal) {
      this.#store.run("INSERT INTO personal_data VALUES (?, ?)", position, JSON.stringify(event.personal));
    }
    if (type === "erased") this.#erase(reference, event.data);
    this.#end = position;
  }

  /** What a follower reads: the events after a position, by booking. A booking with no wanted event is left out. */
  pageAfter(position: number, limit: number, isWanted: (event: Event) => boolean = () => true): Page<Event> {
    const events = this.eventsAfter(position, limit);
    const stretches = [...Map.groupBy(events, (event) => event.reference)].flatMap(([reference, fresh]) => {
      if (!fresh.some(isWanted)) return [];
      const before = (fresh[0]?.sequence ?? 1) - 1;
      return { earlier: before > 0 ? this.trail(reference, before) : [], fresh };
    });
    return { end: position + events.length, stretches };
  }

  /** Positions have no gaps. */
  eventsAfter(position: number, limit: number): Event[] {
    return this.#store
      .rows<EventRow>(`${SELECT} WHERE position > ? ORDER BY position LIMIT ?`, position, limit)
      .map(eventOf<Event>);
  }

  referencesAfter(reference: string, limit: number): string[] {
    return this.#references("FROM booking_events WHERE reference > ? ORDER BY reference LIMIT ?", reference, limit);
  }

  /** The trails of the references after `after`, up to and including `last`. */
  eventsOfRange(after: string, last: string): Event[] {
    const query = `${SELECT} WHERE reference > ? AND reference <= ? ORDER BY reference, sequence`;
    return this.#store.rows<EventRow>(query, after, last).map(eventOf<Event>);
  }

  /** How many events each booking has after a position. */
  countsAfter(position: number): Map<string, number> {
    const rows = this.#store.rows<{ reference: string }>(
      "SELECT reference FROM booking_events WHERE position > ?",
      position,
    );
    return new Map([...Map.groupBy(rows, (row) => row.reference)].map(([reference, all]) => [reference, all.length]));
  }

  /** The dates of a series or the parts of a visit, which one transaction created one after the other. */
  seriesOf({ id, count }: Pick<SeriesMembership, "id" | "count">): string[] {
    const first = "SELECT position FROM booking_events WHERE reference = ? AND sequence = 1";
    return this.#references(
      `FROM booking_events NOT INDEXED WHERE position >= (${first}) AND sequence = 1 ORDER BY position LIMIT ?`,
      id,
      count,
    );
  }

  erasedAfter(position: number): string[] {
    return this.#references("FROM booking_events NOT INDEXED WHERE position > ? AND type = 'erased'", position);
  }

  referencesWithPersonalData(): string[] {
    return this.#references("FROM personal_data JOIN booking_events USING (position)");
  }

  /** How everyone is reached whom a trail names or named, participants included. */
  contacts(): { reference: string; email: string | null; phone: string | null }[] {
    return this.#store.rows(
      `SELECT DISTINCT reference, json ->> 'email' AS email, json ->> 'phone' AS phone
       FROM personal_data JOIN booking_events USING (position) WHERE json -> 'email' IS NOT NULL`,
    );
  }

  #erase(reference: string, { participantId, before }: { participantId?: string; before?: number }): void {
    const query = (condition: string): string =>
      `DELETE FROM personal_data WHERE position IN (SELECT position FROM booking_events WHERE reference = ? ${condition})`;
    if (participantId === undefined) this.#store.run(ERASE_CAMPAIGN, reference);
    if (participantId !== undefined)
      this.#store.run(query(OF_PARTICIPANT), reference, participantId, participantAudienceOf(participantId));
    else if (before !== undefined) this.#store.run(query(OF_EARLIER_GUESTS), reference, before);
    else this.#store.run(query(""), reference);
  }

  #references(from: string, ...parameters: SqlValue[]): string[] {
    return this.#store
      .rows<{ reference: string }>(`SELECT DISTINCT reference ${from}`, ...parameters)
      .map((row) => row.reference);
  }
}
