// What each event does to a customer's record, and who is merged with whom. People go by their addresses here.
import { customerIdOf } from "../../domain/customers/identity.ts";
import { EVERYONE } from "./business.ts";
import { LINK_SECRET } from "./links.ts";
import type { Asked, Caller } from "./story.ts";

const IDS = new Map(EVERYONE.map((email) => [email, customerIdOf(LINK_SECRET, { email }) ?? ""]));
const ADDRESSES = new Map([...IDS].map(([email, id]) => [id, email]));

export const idOf = (email: string): string => IDS.get(email) ?? email;
export const addressOf = (id: string): string => ADDRESSES.get(id) ?? id;

/** Names and notes are as the callers gave them, whatever the log has stored. */
export interface RecordState {
  name: string | null;
  notes: { sequence: number; text: string; isAlert: boolean }[];
  isBlocked: boolean;
  mergedInto: string | null;
  merged: string[];
}

export interface RecordEvent {
  email: string;
  sequence: number;
  type: string;
  atMs: number;
  actor: Caller;
  data: { other?: string; isFilledIn?: boolean };
  asked: (Asked & { atMs: number }) | undefined;
}

export interface RecordEntry extends RecordEvent {
  /** The record just after it. */
  state: RecordState;
}

const BLANK: RecordState = { name: null, notes: [], isBlocked: false, mergedInto: null, merged: [] };

const REGROUPING = ["merged", "merged_into", "unmerged", "unmerged_from", "erased"];

function changeOf({ notes, merged }: RecordState, event: RecordEvent): Partial<RecordState> {
  const { email, sequence, type, data, asked } = event;
  const [wish, other] = [asked?.wish, addressOf(data.other ?? "")];
  switch (type) {
    case "created":
    case "details_edited":
      if (type === "details_edited" && !data.isFilledIn && wish?.type === "edit") return { name: wish.details.name };
      return { name: asked?.parties?.find((each) => each.email === email)?.name ?? null };
    case "note_added":
      return wish?.type === "add_note" ? { notes: [...notes, { sequence, ...wish }] } : {};
    case "note_removed":
      return { notes: notes.filter((note) => wish?.type !== "remove_note" || note.sequence !== wish.note) };
    case "blocked":
    case "unblocked":
      return { isBlocked: type === "blocked" };
    case "merged":
      return { merged: [...merged, other] };
    case "unmerged":
      return { merged: merged.filter((each) => each !== other) };
    case "merged_into":
      return { mergedInto: other };
    case "unmerged_from":
      return { mergedInto: null };
    case "erased":
      return BLANK;
    default:
      return {};
  }
}

/** Everyone who can be reached from one person over these links. */
function linkedTo(email: string, links: [string, string][]): string[] {
  const found = new Set([email]);
  for (const each of found) for (const link of links) if (link.includes(each)) for (const end of link) found.add(end);
  return [...found];
}

/** The trails of all customers. */
export class Records {
  readonly trails = new Map<string, RecordEntry[]>();

  get entries(): RecordEntry[] {
    return [...this.trails.values()].flat();
  }

  apply(event: RecordEvent): void {
    const before = this.stateOf(event.email);
    const state = { ...before, ...changeOf(before, event) };
    this.trails.set(event.email, [...(this.trails.get(event.email) ?? []), { ...event, state }]);
  }

  stateOf(email: string, beforeMs = Number.POSITIVE_INFINITY): RecordState {
    return this.trails.get(email)?.findLast(({ atMs }) => atMs < beforeMs)?.state ?? BLANK;
  }

  /** A merge stands while both records tell of it. */
  parentOf(email: string, beforeMs?: number): string | null {
    const { mergedInto } = this.stateOf(email, beforeMs);
    return mergedInto !== null && this.stateOf(mergedInto, beforeMs).merged.includes(email) ? mergedInto : null;
  }

  groupOf(email: string, beforeMs?: number): string[] {
    const links = [...this.trails.keys()].map((each): [string, string] => [
      each,
      this.parentOf(each, beforeMs) ?? each,
    ]);
    return linkedTo(email, links);
  }

  /** Those with whom a merge has ever been begun, and so on from them. */
  everLinkedTo(email: string): string[] {
    const links = this.entries.flatMap(({ email: own, data }): [string, string][] =>
      data.other ? [[own, addressOf(data.other)]] : [],
    );
    return linkedTo(email, links);
  }

  /** What has been written since an instant on these people and those ever linked to them. */
  writtenSince(emails: readonly string[], sinceMs: number): RecordEntry[] {
    const linked = emails.flatMap((email) => this.everLinkedTo(email));
    return this.entries.filter(({ email, atMs }) => atMs >= sinceMs && linked.includes(email));
  }

  /** Those who were merged with a person when a request was made, unless another request has had a say in that since. */
  steadyGroupOf(email: string, request: string | undefined, fromMs: number, untilMs: number): string[] {
    const isDisturbed = this.writtenSince([email], fromMs).some(
      ({ type, actor, atMs }) => REGROUPING.includes(type) && actor.request !== request && atMs <= untilMs,
    );
    return isDisturbed ? [email] : this.groupOf(email, fromMs);
  }
}
