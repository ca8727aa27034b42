/** Free of imports, so that the pages can share it. */
export const FRONT_PAGE_LIMITS = {
  /** As text, it stays well below the 2 MB of a row in D1. */
  pictureKb: 400,
  /** Of all pictures together, which a backup holds in memory at once. */
  picturesKb: 8 * 1024,
  pictures: 200,
  /** Of the services whose next free time one request finds. */
  servicesAtOnce: 10,
  nextFreeDays: 60,
} as const;
