export const en = {
  link: {
    title: "Your private link",
    text: "Keep it to come back here. Anyone who has it can see and change this booking.",
    copy: "Copy link",
    show: "Show link",
  },
  problems: {
    noName: "Enter your name",
    noEmail: "Enter your e-mail address",
    badEmail: "Enter an e-mail address such as name@example.com",
    noPhone: "Enter a phone number, so that we can call you",
    badPhone: "Enter a phone number with its digits",
    noConsent: "Agree to the use of your details to continue",
  },
  reason: "Reason",
};
