import { spawn } from "node:child_process";
import { once } from "node:events";
import { IS_PACKAGED, ROOT } from "./paths.ts";

export const START_COMMAND = IS_PACKAGED ? "booking-spell start" : "npm start";

/** Something that whoever typed the command can put right. Shown as its message, without a stack. */
export class SetupError extends Error {}

export async function runCommand(main: () => Promise<void>): Promise<void> {
  try {
    await main();
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  }
}

/** Runs a script on this Node and this terminal, and tells whether it succeeded. */
export async function runNode(args: string[], env: Record<string, string> = {}): Promise<boolean> {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } });
  const [status] = await once(child, "close");
  return status === 0;
}

/** Exits, which stops workerd, when the terminal closes or npm ends: npm's shell passes no signal on. */
export function exitWithParent(): void {
  process.on("SIGHUP", () => process.exit(129));
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.exit(143), 250).unref();
}
