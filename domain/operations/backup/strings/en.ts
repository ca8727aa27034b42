export const en = {
  reasons: {
    not_empty:
      "A backup restores only into an instance without services or bookings. Locally, start one with a new DATA_DIR and SAMPLE_DATA=off.",
    other_link_secret:
      "This instance has another LINK_SECRET than the one backed up, so old manage links would stop working. Set LINK_SECRET to the old value (kept in secrets/ under the old DATA_DIR, or in .deployed/ of the checkout that deployed it), restart or run `wrangler secret put LINK_SECRET`, and restore again.",
    backup_too_new: "This backup has format version {version}, and this release reads up to {limit}. Upgrade first.",
    backup_schema_too_new:
      "This backup is from a newer release: its database had {version} migrations, and this one has {limit}. Upgrade first.",
    other_restore:
      "The restore of another backup was begun here and not finished. Run it again with that file, or use a new instance.",
    no_restore: "No restore of this backup is under way. Begin one first.",
    bad_record: "Line {line} of this part of the backup cannot be restored: {cause}.",
  },
};
