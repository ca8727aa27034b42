// Which notices each event owes, and whether they have reached their readers.
import { type Entry, erasedAt, type State, type Story, seriesOf } from "../story.ts";
import { differences, type Ending } from "./check.ts";

const CHANGES = ["rescheduled", "cancelled", "rejected"];
const BEGINNINGS = ["created", "submitted", "accepted"];

const isNews = (type: string, { status }: State): boolean =>
  type === "created" ? status === "waitlisted" : ["confirmed", "offered", ...CHANGES].includes(type);

/** One mail speaks for all the dates that a command reached. */
const isSpokenFor = ({ type, actor, data }: Entry, story: Story): boolean =>
  data.isQuiet === true ||
  ((seriesOf(story)?.index ?? 0) > 0 && (type === "created" || (type === "confirmed" && actor.type === "system")));

/** Notices to one reader. */
interface Lane {
  prefix: "notification" | "calendar";
  audience: string;
  /** Where the notice of this event must arrive; undefined if none is owed. */
  addressFor(entry: Entry): string | undefined;
}

const CALENDAR: Lane = {
  prefix: "calendar",
  audience: "calendar",
  addressFor: ({ type, actor, state }) =>
    state.isBooked &&
    (type === "confirmed" ? actor.type === "staff" : [...BEGINNINGS, "assigned", ...CHANGES].includes(type))
      ? "calendar"
      : undefined,
};

const guestLane = (story: Story): Lane => ({
  prefix: "notification",
  audience: "guest",
  addressFor: (entry) =>
    (entry.data.needsConfirmation === true || isNews(entry.type, entry.state)) &&
    entry.sequence > erasedAt(story) &&
    !isSpokenFor(entry, story)
      ? entry.state.guest?.email
      : undefined,
});

const participantLane = (story: Story, id: string): Lane => ({
  prefix: "notification",
  audience: `participant-${id}`,
  addressFor({ type, sequence, data, state }) {
    const isOwn = ["participant_invited", "participant_removed"].includes(type) && data.participantId === id;
    if (sequence <= erasedAt(story, id) || !(isOwn || CHANGES.includes(type))) return undefined;
    const party = (type === "participant_removed" ? story.entries[sequence - 2]?.state : state)?.participants;
    return party?.find((each) => each.id === id && !each.hasDeclined)?.person?.email;
  },
});

const lanesOf = (story: Story): Lane[] => [
  CALENDAR,
  guestLane(story),
  ...story.entries
    .filter(({ type }) => type === "participant_invited")
    .map(({ data }) => participantLane(story, data.participantId ?? "")),
];

export function* delivered({ model, cluster }: Ending): Iterable<string> {
  for (const story of model.stories.values()) {
    for (const { prefix, audience, addressFor } of lanesOf(story)) {
      const attempts = story.entries.filter(
        ({ type, data }) => type.startsWith(prefix) && (prefix === "calendar" || data.audience === audience),
      );
      const sent = attempts.filter(({ type }) => type !== `${prefix}_failed`).map(({ data }) => data.about ?? 0);
      const inOrder = [...new Set(sent)].sort((a, b) => a - b);
      yield* differences(`the order of notices to ${audience} of ${story.reference}`, sent, inOrder);
      for (const entry of story.entries) {
        const address = addressFor(entry);
        if (address === undefined) continue;
        const notice = `${story.reference}/${entry.sequence} to ${address}`;
        const isParked = attempts.findLast(({ data }) => data.about === entry.sequence)?.data.isParked;
        const hasArrived = sent.includes(entry.sequence) && cluster.providers.received.has(notice);
        if (!hasArrived && !isParked) yield `${notice} is neither delivered nor parked`;
      }
    }
  }
}
