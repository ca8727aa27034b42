export const en = {
  intro: "A kiosk is a screen where guests check themselves in. Its key can do nothing else, and it shows no names.",
  empty: "No kiosks yet.",
  add: "Add a kiosk",
  addConfirm: "Add",
  name: "Name",
  nameHint: "Where it stands, such as Entrance.",
  added: (date: string): string => `Added ${date}`,
  qrCode: "The set-up link as a QR code",
  revoke: "Revoke",
  revokeNamed: (name: string): string => `Revoke ${name}`,
  revokeTitle: (name: string): string => `Revoke ${name}?`,
  revokeText: "It stops checking guests in at once. To use the device again, add a new kiosk.",
  revoked: (name: string): string => `${name} is revoked.`,

  secret: {
    title: (name: string): string => `Set-up link for ${name}`,
    text: "Open this link on the kiosk’s device. It is shown only now. Opening it signs staff out of that browser.",
    copy: "Copy the link",
    done: "Done",
  },
};
