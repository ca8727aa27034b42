export const en = {
  welcome: "Welcome",
  prompt: "To check in, scan your QR code or type your booking reference.",
  checkedIn: "You are checked in",
  next: "Next guest",
  setUpTitle: "Set up this kiosk",
  setUpText: "This screen is not ready for check-in. Guests, please ask at the desk.",
  key: "Kiosk key or set-up link",
  keyHint: "A manager makes one under Kiosks. Staff who are signed in on this browser will be signed out.",
  notAKey: "Enter a kiosk key, which starts with kiosk_, or its set-up link.",
  start: "Start the kiosk",
};
