export { isOnlyAtVenue } from "../../../../domain/first-screen/data.ts";
