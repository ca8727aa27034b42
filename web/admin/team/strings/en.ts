import type { Role } from "../../../../domain/core/routes/endpoint.ts";

export const en = {
  intro: "Everyone here signs in with a key of their own, and their name goes on what they do to a booking.",
  empty: "Nobody has been added yet, so everyone signs in with the shared secret and is recorded as “Admin”.",
  you: "(you)",
  keyIssued: (date: string): string => `Key issued ${date}`,
  actionOn: (action: string, name: string): string => `${action}: ${name}`,

  role: "Role",
  rights: {
    staff: "Sees and handles bookings.",
    manager: "Handles bookings, edits services and hours, imports and exports.",
    admin: "Does everything, including managing the team.",
  } satisfies Record<Role, string>,
  emailHint: "No mail is sent. With Cloudflare Access, this address signs them in.",
  nameMissing: "Enter their name",
  emailMissing: "Enter their e-mail address",

  add: "Add a member",
  addConfirm: "Add and show key",
  edit: "Edit",
  editTitle: (name: string): string => `Edit ${name}`,
  save: "Save",
  saved: (name: string): string => `The changes to ${name} are saved and apply now.`,

  replace: "Replace key",
  replaceTitle: (name: string): string => `Replace the key of ${name}?`,
  replaceText: "The old key stops working at once, and other browsers that signed in with it are signed out.",

  revoke: "Revoke",
  revokeTitle: (name: string): string => `Revoke ${name}?`,
  revokeText: "They are signed out at once and cannot sign in again. Their name stays on what they did.",
  revokeSelf: "This is you. You will need the shared secret, or another admin, to get back in.",
  revoked: (name: string): string => `${name} can no longer sign in.`,

  secret: {
    title: (name: string): string => `The key of ${name}`,
    text: "Copy it now and hand it over privately. It cannot be shown again, but you can replace it.",
    copy: "Copy key",
    done: "I have copied it",
  },
};
