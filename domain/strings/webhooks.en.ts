export const webhookReasons = {};
