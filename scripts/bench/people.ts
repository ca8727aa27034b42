// Made-up guests who differ as real ones do: a few names are frequent, most are not, and people come again.
import { RANDOM_LENGTH, REFERENCE_ALPHABET } from "../../domain/core/reference.ts";
import { MINUTE_MS } from "../../domain/core/time/days.ts";
import { Random } from "../testing/random.ts";
import type { Trail } from "./copies.ts";

const FIRST_MS = Date.parse("2020-01-01T00:00:00Z");
const RETURNING_SHARE = 0.6;
const RARE_BOOKINGS = [100, 200, 300];

interface Person {
  name: string;
  email: string;
  phone: string;
}

/** Has three bookings in a store of any size. */
export const RARE_GUEST: Person = { name: "Jörg Rarität", email: "j.raritaet@example.org", phone: "+49 171 5550101" };

function namesOf(seed: number, count: number): string[] {
  const random = new Random(seed);
  const syllable = (): string =>
    random.text("bdfghklmnprstvw", 1) + random.text("aeiou", 1) + random.pick(["", "", "n", "r", "s", "l"]);
  return Array.from({ length: count }, () => Array.from({ length: random.between(2, 3) }, syllable).join(""));
}

/** The most frequent first. */
export const FIRST_NAMES = namesOf(1, 500);
const LAST_NAMES = namesOf(2, 20_000);

/** The nth name is about a nth as frequent as the first. */
const drawName = (random: Random, names: string[]): string =>
  names[Math.floor(names.length ** random.fraction()) - 1] ?? "";

function drawPerson(random: Random): Person {
  const [first, last] = [drawName(random, FIRST_NAMES), drawName(random, LAST_NAMES)];
  return {
    name: `${first} ${last}`,
    email: `${first}.${last}${random.between(1, 999)}@example.${random.pick(["com", "com", "org", "net"])}`,
    phone: `${random.pick(["+49 ", "0"])}1${random.between(50, 79)} ${random.text("0123456789", 7)}`,
  };
}

/** Gives each copy in turn a guest, a random reference and a later time of booking. Every store gets the same ones. */
export function varyGuests(): (trail: Trail, number: number) => Trail {
  const random = new Random(3);
  const earlier: Person[] = [];
  return (trail, number) => {
    const drawn = number > 0 && random.chance(RETURNING_SHARE) ? random.pick(earlier) : drawPerson(random);
    earlier.push(drawn);
    const person = RARE_BOOKINGS.includes(number) ? RARE_GUEST : drawn;
    const ending = random.text(REFERENCE_ALPHABET, RANDOM_LENGTH);
    return trail.map((event) => ({
      ...event,
      reference: event.reference.slice(0, -RANDOM_LENGTH) + ending,
      atMs: FIRST_MS + number * MINUTE_MS,
      ...(event.type === "created" && { personal: { ...person, note: null } }),
    }));
  };
}
