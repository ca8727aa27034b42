import { type ChildProcess, spawn } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { basename } from "node:path";

// The shell's `read` returns when its pipe closes, which is when this process has ended.
function guard(workerd: ChildProcess): void {
  const watchdog = spawn("/bin/sh", ["-c", `read _; kill -9 ${workerd.pid}`], { stdio: ["pipe", "ignore", "ignore"] });
  workerd.once("exit", () => watchdog.kill("SIGKILL"));
}

/** Tells of each workerd that this process starts, until the returned function is called. */
export function onWorkerdSpawn(listener: (workerd: ChildProcess) => void): () => void {
  const onChild = (message: unknown): void => {
    const child = (message as { process: ChildProcess }).process;
    child.once("spawn", () => basename(child.spawnfile, ".exe") === "workerd" && listener(child));
  };
  subscribe("child_process", onChild);
  return () => unsubscribe("child_process", onChild);
}

/** Without this, a SIGKILL to Node alone would leave workerd writing to a data folder that is no longer locked. */
export function endWorkerdWithThisProcess(): void {
  if (process.platform !== "win32") onWorkerdSpawn(guard);
}
