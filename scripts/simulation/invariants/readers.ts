// Who is written to.
import { STAFF_ADDRESS } from "../business.ts";
import type { Posting } from "./check.ts";

/** A message goes to staff, or to someone whom the callers have put on its booking. */
export function* rightReader({ letter, story, states }: Posting): Iterable<string> {
  const readers = states.flatMap(({ known }) => known.map(({ email }) => email));
  if (![STAFF_ADDRESS, ...readers].includes(letter.recipient))
    yield `${letter.notice} for ${story.reference} went to ${letter.recipient}`;
}
