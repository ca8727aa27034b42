export const TEAM_SIZE_LIMIT = 1000;

export const INVITATION_DAYS = 7;
/** Invitations to one address within `LINK_MINUTES`. */
export const INVITATIONS_PER_ADDRESS = 5;
/** Links that one client may ask for within `LINK_MINUTES`: more than a guest, since a team shares its address. */
export const STAFF_LINKS_PER_CLIENT = 30;

export const SESSION_HOURS = 12;
/** For someone who asks to stay signed in on their own device. */
export const REMEMBERED_DAYS = 30;
