export const en = {
  reasons: {
    bad_colour: "Write the colour as hex digits, such as #1f7a5c.",
    bad_logo: "The logo must be a PNG, JPEG or WebP picture.",
    no_logo: "There is no such logo.",
    bad_picture: "The picture must be a PNG, JPEG or WebP file.",
    no_picture: "There is no such picture.",
    picture_gone: "This picture is no longer stored. Choose it again.",
    pictures_full:
      "There is room for {count} pictures and {megabytes} MB in all. Remove a picture and save, then try again.",
    no_such_person: "This person has been removed. Reload the page.",
    no_front_page: "The business has no front page yet.",
  },
};
