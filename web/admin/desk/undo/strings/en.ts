export const en = {
  region: "Last action",
  undo: "Undo",
  undone: "Undone.",
  refused: (why: string): string => `Not undone. ${why}`,
  saving: "Saving…",
  unfinished: (subject: string, why: string): string => `${subject}: what you did may not be saved. ${why}`,
  dismiss: "Dismiss",
  tell: "Tell the guest",
  silent: "Guests are not told of what you change.",
  tellAgain: "Tell them again",
};
