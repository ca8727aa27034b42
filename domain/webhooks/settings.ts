export const WEBHOOK_LIMITS = { endpoints: 20, url: 2000, description: 200 } as const;
