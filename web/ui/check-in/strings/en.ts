export const en = {
  label: "Booking reference",
  submit: "Check in",
  unreadable: "A reference has 12 letters and digits. Please check it and try again.",
  startCamera: "Scan with the camera",
  stopCamera: "Turn the camera off",
  picture: "What the camera sees",
  aim: "Hold the QR code up to the camera.",
  noDetector: "This browser cannot read QR codes with a camera. Type the reference, or use a scanner.",
  noCamera: "The camera could not be used. Allow it in the browser’s settings, or type the reference.",
};
