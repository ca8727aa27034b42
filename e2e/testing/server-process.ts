import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { ROOT } from "../../scripts/paths.ts";

export interface ServerProcess {
  /** Its address once it serves; rejects with its output if it ends first. */
  ready: Promise<string>;
  output(): string;
  /** Signals Node alone, or its whole process group as a terminal does, and waits for Node to end. */
  kill(signal: NodeJS.Signals, whom?: "group" | "node"): Promise<void>;
}

/** What `npm start` or `npm run dev` runs, in a process group of its own that ends with the current test. */
export function spawnServer(env: Record<string, string>, command: "start" | "dev" = "start"): ServerProcess {
  const child = spawn(process.execPath, [`scripts/${command}.ts`], {
    cwd: ROOT,
    // As under npm, it then ends with its parent, so an interrupted test run leaves no server behind.
    env: { PORT: "0", npm_lifecycle_event: command, ...env },
    detached: true,
  });
  const ended = once(child, "close");
  let output = "";
  const ready = new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output += text;
        const url = /Guests +(\S+)\/\n/.exec(output)?.[1];
        if (url) resolve(url);
      });
    }
    ended.then(([status]) => reject(new Error(`ended with ${status}: ${output}`)));
  });
  const kill: ServerProcess["kill"] = async (signal, whom = "group") => {
    const isRunning = child.exitCode === null && child.signalCode === null;
    if (child.pid && isRunning) process.kill(whom === "group" ? -child.pid : child.pid, signal);
    await ended;
  };
  onTestFinished(() => kill("SIGTERM"));
  return { ready, output: () => output, kill };
}
