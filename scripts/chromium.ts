import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { SetupError } from "./command.ts";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

export const NO_CHROMIUM = "no Chromium or Chrome was found. Install one, or name it in CHROMIUM_PATH.";

export function findChromium(): string | null {
  const { CHROMIUM_PATH: named, PATH = "" } = process.env;
  if (named && !existsSync(named)) throw new SetupError(`CHROMIUM_PATH names ${named}, which does not exist.`);
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  return named || ([...onPath, ...USUAL_PLACES].find((path) => existsSync(path)) ?? null);
}
