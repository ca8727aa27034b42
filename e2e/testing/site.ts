import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { type App, type AppOptions, startApp } from "./app.ts";
import { launchBrowser, openPage } from "./browser.ts";

export interface Site {
  readonly app: App;
  /** A new visitor at a path; pass `PHONE`, `colorScheme` or `timezoneId` in the options. */
  visit(path: string, options?: BrowserContextOptions): Promise<Page>;
  /** The same, signed in as the admin. */
  visitAsStaff(path: string, options?: BrowserContextOptions): Promise<Page>;
}

/** One app and one browser for the tests of a file. Call it at the top level. */
export function useSite(appOptions?: AppOptions): Site {
  let app: App;
  let browser: Browser;
  beforeAll(async () => {
    app = await startApp(appOptions);
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await app?.stop();
  });
  return {
    get app() {
      return app;
    },
    async visit(path, options) {
      const page = await openPage(browser, app.url, options);
      await page.goto(path);
      return page;
    },
    async visitAsStaff(path, options) {
      const page = await openPage(browser, app.url, options);
      const signIn = { data: { key: app.adminSecret }, headers: { Origin: app.url }, failOnStatusCode: true };
      await page.request.post("/api/session", signIn);
      await page.goto(path);
      return page;
    },
  };
}
