export type MailSettings = object;

export const DEFAULT_MAIL: MailSettings = {};
