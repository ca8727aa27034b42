import { availabilityEndpoints } from "./availability.ts";
import { catalogEndpoints } from "./catalog.ts";
import { deskEndpoints } from "./desk.ts";
import { guestEndpoints } from "./guests.ts";
import { sessionEndpoints } from "./session.ts";

/** The whole HTTP API. The web app imports only its type. */
export const endpoints = {
  ...guestEndpoints,
  ...availabilityEndpoints,
  ...sessionEndpoints,
  ...deskEndpoints,
  ...catalogEndpoints,
};

export type Endpoints = typeof endpoints;

export type Route = keyof Endpoints;
