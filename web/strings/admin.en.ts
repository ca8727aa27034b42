import type { Role } from "../../domain/api/endpoint.ts";

export const en = {
  menu: "Menu",
  groups: { desk: "Front desk", setup: "Set-up", system: "Administration" },
  pages: {
    waitlist: "Waitlist",
    privacy: "Personal data",
    health: "Ledger health",
    team: "Team",
    sheets: "Spreadsheets",
    settings: "Settings",
    blackouts: "Closures",
    resources: "People and rooms",
    services: "Services",
    newBooking: "New booking",
    queue: "To do",
    calendar: "Calendar",
    bookings: "Bookings",
    availability: "Availability",
  },
  roles: { staff: "Staff", manager: "Manager", admin: "Admin" } satisfies Record<Role, string>,
  guestSite: "Booking site",
  signOut: "Sign out",
  toBookings: "Go to the bookings",
  forbiddenTitle: "This page is not open to you",
  forbiddenText: (role: string): string => `It needs the ${role} role. Ask an admin if you should have it.`,
  /** In place of the name of a guest who has not given one, or whose data was erased. */
  nameless: "Unnamed guest",

  signIn: {
    title: "Staff sign-in",
    key: "Staff key",
    hint: "The key that an admin gave you, or the shared secret of this installation.",
    submit: "Sign in",
    missing: "Enter your staff key",
    wrong: "This key is not valid. Check that you copied all of it.",
    ended: "Your sign-in has ended. Sign in again to go on where you were.",
    notOnTeam: "Cloudflare Access knows you, but your e-mail address is not on the team. Ask an admin to add it.",
    signedOut: "You are signed out.",
  },
};
