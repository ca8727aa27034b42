export const en = {
  reasons: {
    bad_origin: "Give a site's address such as https://www.example.com, with no path or wildcard.",
  },
};
