export const en = {
  intro: "How your business appears to its guests. Leave a field empty to keep the usual.",
  labels: { name: "Business name", accent: "Accent colour", consentText: "Consent text", contact: "Contact line" },
  hints: {
    name: "At the top of every page, and on the front page.",
    accent: "For buttons and links, such as #1f7a5c. It is made darker or lighter where it would be hard to read.",
    consentText: "What guests agree to before they book.",
    contact: "A phone number or address, shown where a guest is asked to contact you.",
  },
  pickColour: "Pick a colour",
  save: "Save settings",
  saved: "The settings are saved.",

  preview: "Preview",
  schemes: { light: "Light", dark: "Dark" },
  adjusted: "adjusted to stay readable",

  logo: {
    title: "Logo",
    hint: "It is shown small, on your pages and in mail, on light and on dark. It is saved at once.",
    choose: "Choose a picture",
    present: "The present logo",
    remove: "Remove the logo",
    tooLarge: (megabytes: number): string => `The picture is larger than ${megabytes} MB. Choose a smaller one.`,
    unreadable:
      "This file is not a picture that can be read. Choose a PNG, JPEG or WebP file. An SVG or PDF logo must be exported as PNG first.",
    saved: "The logo is saved.",
    removed: "The logo is removed.",
  },
};
