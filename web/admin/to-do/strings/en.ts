import type { ToDoKind } from "../../../../domain/to-do/routes.ts";

export const en = {
  intro: "What needs a person, the most urgent first.",
  inZone: (zone: string): string => `Times are in ${zone}.`,
  none: "Nothing needs you right now.",
  more: (count: number): string => `Show ${count} more`,
  incomplete: "There is more than can be listed at once. The rest follows as you work through these.",
  kinds: {
    offer: "Place to offer",
    stranded: "Stranded",
    request: "Request",
    called_off: "Called off",
    mail: "Mail failed",
    refund: "To refund",
  } satisfies Record<ToDoKind, string>,
  causes: {
    offer: (until: string): string => `A place came free, and they have no e-mail address. It is held until ${until}.`,
    request: "Waiting for your answer.",
    called_off: "Their class was called off, and they have no e-mail address.",
    mail: (email: string): string => `A message could not be delivered to ${email}.`,
    refund: (amount: string): string => `This booking is off, and ${amount} of what they paid is owed back.`,
    partRefund: (amount: string): string => `Another service of this visit is off, and ${amount} is owed back.`,
    absent: (name: string): string => `${name} is not available then`,
  },
  told: "Told by phone",
  toldNote: "Told by phone, since no message reached them.",
  retry: "Send again",
  retried: "Queued again. The row goes once the message is out.",
  invitations: "Waiting for the guest",
  invitationsHint: "These guests were invited and have not answered yet. You need do nothing.",
};
