import { nanoid } from "nanoid";

/** Lets a person, or a scanner of leaked secrets, tell what it is. */
const PREFIX = "team_";

/** 192 random bits. */
export const newKey = (): string => PREFIX + nanoid(32);

export const looksLikeTeamKey = (key: string): boolean => key.startsWith(PREFIX);
