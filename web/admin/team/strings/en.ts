import type { Role } from "../../../../domain/core/routes/endpoint.ts";

export const en = {
  intro: "Colleagues sign in by a link, and programs use a key. Their name goes on what they do to a booking.",
  empty: "Nobody has been invited yet, so everyone signs in with the shared secret and is recorded as “Admin”.",
  you: "(you)",
  opensOn: (person: string): string => `${person}’s day`,
  standing: {
    invited: (date: string): string => `Invited; the link works until ${date}`,
    signedIn: (date: string): string => `Last used a link ${date}`,
    lapsed: "Has not signed in, and the invitation has ended",
    key: (date: string): string => `Key issued ${date}`,
  },
  actionOn: (action: string, name: string): string => `${action}: ${name}`,

  role: "Role",
  rights: {
    staff: "Sees and handles bookings.",
    manager: "Handles bookings, edits services and hours, imports and exports.",
    admin: "Does everything, including managing the team.",
  } satisfies Record<Role, string>,
  person: "Their diary opens on",
  nobody: "Everyone’s day",
  nameMissing: "Enter their name",
  emailMissing: "Enter their e-mail address",

  details: {
    invite: {
      title: "Invite a colleague",
      confirm: "Send invitation",
      emailHint: "Their invitation and later sign-in links go here.",
    },
    inviteByHand: { confirm: "Show the link", emailHint: "This site sends no mail, so you get a link to hand over." },
    program: {
      title: "Add a program",
      confirm: "Add and show key",
      emailHint: "It gets no mail. With Cloudflare Access, this address signs in.",
    },
    edit: {
      title: (name: string): string => `Edit ${name}`,
      confirm: "Save",
      emailHint: "Changing it signs them out and ends their links.",
    },
  },
  edit: "Edit",
  saved: (name: string): string => `The changes to ${name} are saved and apply now.`,

  invite: "Invite",
  newLink: "New link",
  inviteTitle: (name: string): string => `Give ${name} a sign-in link?`,
  inviteText: (email: string): string => `It goes to ${email}. Their earlier links stop working.`,
  inviteByHandText: "This site sends no mail, so you get the link to hand over. Their earlier links stop working.",
  firstInvitation: (email: string): string => `From now on, whoever reads mail to ${email} can sign in as them.`,
  invited: (email: string, days: number): string => `The invitation was sent to ${email}. It works for ${days} days.`,
  handOver: {
    title: (name: string): string => `The sign-in link of ${name}`,
    noMail: "This site sends no mail. ",
    failed: "The mail could not be sent. ",
    terms: (days: number): string =>
      `Copy the link now and hand it over privately. It signs them in once, within ${days} days, and cannot be shown again.`,
    copy: "Copy link",
  },

  firstKey: {
    action: "Make a key",
    title: (name: string): string => `Make a key for ${name}?`,
    text: "A key signs in without mail, and lets a program act under their name and role.",
  },
  replaceKey: {
    action: "Replace key",
    title: (name: string): string => `Replace the key of ${name}?`,
    text: "The old key and any unused link stop working at once, and their other browsers are signed out.",
  },

  signOut: "Sign out everywhere",
  signOutTitle: (name: string): string => `Sign ${name} out everywhere?`,
  signOutText:
    "Use this for a lost device. Unused links stop working too. They can sign in again with a new link or a key.",
  signOutSelf: "This is you. This browser stays signed in.",
  signedOut: (name: string): string => `The sessions and links of ${name} have ended.`,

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
