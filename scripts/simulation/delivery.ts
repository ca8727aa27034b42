// Which notices each event owes, and whether they have gone out.
import { differences, type Ending } from "./check.ts";
import { type Entry, erasedAt, type State, type Story, seriesOf } from "./model.ts";

const CHANGES = ["rescheduled", "cancelled", "rejected"];
const BEGINNINGS = ["created", "submitted", "accepted"];

const isNews = (type: string, { status }: State): boolean =>
  type === "created" ? status === "waitlisted" : ["confirmed", "offered", ...CHANGES].includes(type);

/** One mail speaks for all the dates that a command reached. */
const isSpokenFor = ({ type, actor, data }: Entry, story: Story): boolean =>
  data.isQuiet === true ||
  ((seriesOf(story)?.index ?? 0) > 0 && (type === "created" || (type === "confirmed" && actor.type === "system")));

const CHANNELS = {
  mail: {
    prefix: "notification_",
    isOwed: (entry: Entry, story: Story): boolean =>
      (entry.data.needsConfirmation === true || isNews(entry.type, entry.state)) &&
      entry.state.email !== null &&
      entry.sequence > erasedAt(story) &&
      !isSpokenFor(entry, story),
  },
  calendar: {
    prefix: "calendar_",
    isOwed: ({ type, actor, state }: Entry): boolean =>
      state.isBooked &&
      (type === "confirmed" ? actor.type === "staff" : [...BEGINNINGS, "assigned", ...CHANGES].includes(type)),
  },
};

/** Notices to one reader. Each participant has a lane of their own. */
interface Lane {
  channel: keyof typeof CHANNELS;
  participant?: string;
  isOwed(entry: Entry, story: Story): boolean;
}

function lanesOf(story: Story): Lane[] {
  const invitations = story.entries.filter(({ type }) => type === "participant_invited");
  return [
    { channel: "mail", isOwed: CHANNELS.mail.isOwed },
    { channel: "calendar", isOwed: CHANNELS.calendar.isOwed },
    ...invitations.map(
      (invitation): Lane => ({
        channel: "mail",
        participant: `participant-${invitation.data.participantId}`,
        isOwed: (entry) =>
          invitation.sequence > erasedAt(story) &&
          (entry === invitation || (entry.sequence > invitation.sequence && CHANGES.includes(entry.type))),
      }),
    ),
  ];
}

const participantOf = ({ data }: Entry): string | undefined =>
  data.audience?.startsWith("participant-") ? data.audience : undefined;

export function* delivered({ model, cluster }: Ending): Iterable<string> {
  for (const story of model.stories.values()) {
    for (const { channel, participant, isOwed } of lanesOf(story)) {
      const { prefix } = CHANNELS[channel];
      const attempts = story.entries.filter(
        (entry) => entry.type.startsWith(prefix) && participantOf(entry) === participant,
      );
      const sent = attempts.filter(({ type }) => type !== `${prefix}failed`).map(({ data }) => data.about ?? 0);
      const inOrder = [...new Set(sent)].sort((a, b) => a - b);
      yield* differences(`the order of ${channel} for ${story.reference}`, sent, inOrder);
      for (const { sequence } of story.entries.filter((entry) => isOwed(entry, story))) {
        const notice = `${channel} ${story.reference}/${sequence}${participant ? `/${participant}` : ""}`;
        const isParked = attempts.findLast(({ data }) => data.about === sequence)?.data.isParked;
        const hasArrived = sent.includes(sequence) && cluster.providers.received.has(notice);
        if (!hasArrived && !isParked) yield `${notice} is neither delivered nor parked`;
      }
    }
  }
}
