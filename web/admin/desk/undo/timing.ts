/** How long the bar offers to undo an action. */
export const UNDO_SECONDS = 10;

/** Longer, so that an undo at the last moment still reaches the server before the mail leaves. */
export const MAIL_DELAY_SECONDS = UNDO_SECONDS + 5;

/** An action that takes longer than this is said to be under way. */
export const SLOW_MS = 400;

/** Guests are told again after this long without an action, since the next person at the desk did not choose silence. */
export const SILENCE_MINUTES = 5;
