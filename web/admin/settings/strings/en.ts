import type { Role } from "../../../../domain/core/routes/endpoint.ts";

export const en = {
  intro: {
    staff: "Services, hours and prices are changed by a manager, and the team by an admin.",
    manager: "The team, personal data and webhooks are an admin’s.",
    admin: "",
  } satisfies Record<Role, string>,
  groups: {
    offer: "What you offer",
    guests: "Reaching guests",
    connections: "Other tools",
    administration: "Administration",
  },
  about: {
    settings: "Your name, logo, colour and contact details.",
    frontPage: "Your picture, words and people, your address and your legal pages.",
    business: "When you are open, and what new services and people start from.",
    services: "What guests can book: lengths, hours, prices and questions.",
    resources: "Who works when, and the rooms and equipment that services share.",
    blackouts: "Holidays and other times when nothing can be booked.",
    availability: "Each service’s week at a glance, with its exceptions.",
    plans: "Memberships and packs of credits.",
    share: "Your booking link, its QR code, and a snippet for your own site.",
    mail: "Who hears of a booking, and what guests’ messages look like.",
    kiosks: "Tablets at which guests check themselves in.",
    feeds: "See bookings in the calendar on your phone or computer.",
    sheets: "Import and export bookings and customers.",
    webhooks: "Tell other programs when something changes.",
    team: "Invite colleagues, set their roles, and make keys for programs.",
    privacy: "Export or erase what is held about a person.",
    health: "Check the records, and retry messages that failed.",
  },
};
