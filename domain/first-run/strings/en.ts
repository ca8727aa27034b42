export const en = {
  reasons: {
    already_set_up: "This site has services already, so nothing was changed. Edit them under Services.",
    longer_than_hours: "This is longer than the opening hours of any day, so nobody could book it.",
  },
};
