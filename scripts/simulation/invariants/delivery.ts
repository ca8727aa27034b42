// Whether the notices that are owed have reached their readers.
import { differences, type Ending } from "./check.ts";
import { lanesOf } from "./notices.ts";

export function* delivered({ model, cluster }: Ending): Iterable<string> {
  for (const story of model.stories.values()) {
    for (const { prefix, audience, addressFor } of lanesOf(model.stories, story)) {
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
