export const Account = (): null => null;
