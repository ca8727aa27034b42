import { join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { findChromium, NO_CHROMIUM } from "../../scripts/chromium.ts";

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };

const ACTION_TIMEOUT_MS = 20_000;

// Chromium logs each refusal and cut connection of the API as an error, though the page handles them.
const FAILED_REQUEST = /^Failed to load resource: (the server responded with a status of (4\d\d|503)|net::)/;

export function launchBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(`The browser tests cannot run: ${NO_CHROMIUM}`);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * A new visitor's page, closed when the current test ends. The test fails if the page throws, logs an error or
 * breaks its Content-Security-Policy (which Chromium logs as an error).
 */
export async function openPage(browser: Browser, baseURL: string, options: BrowserContextOptions = {}): Promise<Page> {
  const context = await browser.newContext({ baseURL, locale: "en-US", timezoneId: "UTC", ...DESKTOP, ...options });
  context.setDefaultTimeout(ACTION_TIMEOUT_MS);
  const problems: string[] = [];
  context.on("weberror", (failure) => problems.push(String(failure.error().stack)));
  context.on("console", (message) => {
    const { url } = message.location();
    const isHandled = url.includes("/api/") && FAILED_REQUEST.test(message.text());
    if (message.type() === "error" && !isHandled) problems.push(`${message.text()} (${url})`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(problems, "errors in the browser").toEqual([]);
  });
  return context.newPage();
}

/** Saves `<name>.png` in the folder that SCREENSHOT_DIR names, if it names one. */
export async function screenshot(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOT_DIR;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true, animations: "disabled" });
}
