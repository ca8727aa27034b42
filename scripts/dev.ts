import { join } from "node:path";
import { type Connect, createServer, type ViteDevServer } from "vite";
import { staffAppFor } from "../domain/team/staff-apps.ts";
import { fingerprint, SOURCES } from "./build/freshness.ts";
import { exitWithParent, runCommand, SetupError } from "./command.ts";
import { ROOT } from "./paths.ts";
import { greeting } from "./server/greeting.ts";
import { type Instance, type InstanceOptions, startInstance } from "./server/instance.ts";
import { HOST, reservePort, urlOf } from "./server/port.ts";
import { readSettingsAloud } from "./server/settings.ts";

/** Picks the page for an address, as the Worker does when it serves the built ones. */
const choosePage: Connect.NextHandleFunction = (request, _response, next) => {
  const path = request.url ?? "/";
  if (request.headers.accept?.includes("text/html") && !/^\/(api\/|\w+\.html)/.test(path)) {
    request.url = `/${staffAppFor(path.replace(/\?.*/, "")) ?? "index"}.html`;
  }
  next();
};

async function serveWeb(port: number, workerUrl: string): Promise<ViteDevServer> {
  const vite = await createServer({
    configFile: join(ROOT, "web/vite.config.ts"),
    appType: "mpa",
    clearScreen: false,
    plugins: [{ name: "choose-page", configureServer: ({ middlewares }) => void middlewares.use(choosePage) }],
    server: {
      host: HOST,
      port,
      strictPort: true,
      // Not the whole checkout, which holds the data folder and its secrets.
      fs: { allow: ["web", "domain", "node_modules"].map((folder) => join(ROOT, folder)) },
      // Sources such as web/api/client.ts are vite's to serve.
      proxy: { "^/api/(?![^?]*\\.(tsx?|css)(\\?|$))": { target: workerUrl, ws: true } },
    },
  });
  return vite.listen();
}

/** Restarts take turns. After a failed one, the next save tries again. */
function restartOnChange({ watcher }: ViteDevServer, first: Instance, options: InstanceOptions): void {
  let running: Instance | null = first;
  let seen = fingerprint(ROOT, SOURCES.worker);
  let turn = Promise.resolve();
  const restart = async (): Promise<void> => {
    const current = fingerprint(ROOT, SOURCES.worker);
    if (current === seen) return;
    seen = current;
    await running?.stop();
    running = null;
    running = await startInstance(options);
    console.log("The Worker has restarted.");
  };
  watcher.add(SOURCES.worker.map((pattern) => join(ROOT, pattern.replace("/**", "")))).on("all", () => {
    turn = turn.then(restart).catch((error) => console.error(error instanceof SetupError ? error.message : error));
  });
}

await runCommand(async () => {
  exitWithParent();
  const settings = readSettingsAloud();
  const { port, release } = await reservePort(settings.port);
  const variables = { BOOKING_BASE_URL: urlOf(port), ...settings.variables };
  const options: InstanceOptions = { ...settings, variables, port: 0, targets: ["worker"] };
  const worker = await startInstance(options);
  await release();
  const vite = await serveWeb(port, worker.url);
  restartOnChange(vite, worker, { ...options, port: Number(new URL(worker.url).port) });
  console.log(greeting(urlOf(port), settings, worker.adminSecret, process.stdout.isTTY));
});
