export const en = {
  reasons: {
    bad_colour: "Write the colour as hex digits, such as #1f7a5c.",
    bad_logo: "The logo must be a PNG, JPEG or WebP picture.",
    no_logo: "There is no such logo.",
  },
};
