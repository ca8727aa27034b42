export const en = {
  reasons: {},
};
