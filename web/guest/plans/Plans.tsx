export const Plans = (): null => null;
