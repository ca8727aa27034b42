export const en = {
  reasons: {
    no_calendar_entry: "A hold or a place on the waitlist has no calendar entry until it is booked.",
    no_feed: "There is no such calendar feed. It may have been revoked.",
    no_feed_subject: "There is no such person, room or piece of equipment.",
    too_many_feeds: "You can have at most {limit} calendar feeds. Revoke one first.",
  },
};
