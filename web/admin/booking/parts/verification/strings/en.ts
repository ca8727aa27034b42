export const en = {
  held: (email: string, when: string): string =>
    `It is held until ${when}, for the guest to confirm by the link that was e-mailed to ${email}.`,
  never: "The guest never confirmed it by the e-mailed link.",
};
