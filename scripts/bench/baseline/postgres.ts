import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, globSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { SetupError } from "../../command.ts";
import { HOST, reservePort } from "../../server/port.ts";

export interface Postgres {
  url: string;
  pid: number;
  stop(): Promise<void>;
}

/** Durability is left as it comes: a commit is answered once its log is synced. */
const SETTINGS = { listen_addresses: HOST, unix_socket_directories: "", shared_buffers: "256MB" };

function findPostgres(): string {
  const folders = [
    ...(process.env.PATH ?? "").split(delimiter),
    ...globSync(["/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin"]).sort().reverse(),
  ];
  const found = folders.find((folder) => ["initdb", "postgres"].every((name) => existsSync(join(folder, name))));
  if (found) return found;
  throw new SetupError(
    "The baseline needs Postgres. Install it (apt install postgresql, or dnf install postgresql-server), " +
      "or put the folder with its initdb on the PATH. The benchmark starts a throwaway server of its own.",
  );
}

/** Postgres refuses to run as root. */
function unprivileged(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: idOf("-u"), gid: idOf("-g") };
}

/** A cluster on loopback, in a temporary folder that goes when it stops. */
export async function startPostgres(): Promise<Postgres> {
  const bin = findPostgres();
  const user = unprivileged();
  const folder = mkdtempSync(join(tmpdir(), "booking-spell-"));
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  const layout = ["-D", folder, "-U", "bench", "--auth=trust", "--locale=C", "-E", "UTF8", "--no-sync"];
  execFileSync(join(bin, "initdb"), layout, options);
  const { port, release } = await reservePort(0);
  await release();
  const flags = Object.entries({ ...SETTINGS, port }).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const server = spawn(join(bin, "postgres"), ["-D", folder, ...flags], options);
  const abort = (): boolean => server.kill("SIGQUIT");
  process.once("exit", abort);
  await new Promise((resolve, reject) => {
    let last = "";
    createInterface(server.stderr).on("line", (line) => {
      last = line;
      if (line.includes("ready to accept connections")) resolve(line);
    });
    server.once("close", () => reject(new SetupError(`Postgres did not start: ${last}`)));
  });
  return {
    url: `postgres://bench@${HOST}:${port}/postgres`,
    pid: server.pid ?? 0,
    async stop() {
      if (abort()) await once(server, "exit");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
