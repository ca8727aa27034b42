export const feedReasons = {};
