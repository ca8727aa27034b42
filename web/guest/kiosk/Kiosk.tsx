export const Kiosk = (): null => null;
