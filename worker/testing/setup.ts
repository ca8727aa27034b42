import { applyD1Migrations } from "cloudflare:test";
import { env } from "cloudflare:workers";

await applyD1Migrations(env.DB, env.TEST_MIGRATIONS);

// Followers go on logging after a file's last test, and a line on its way to the closing runner fails the run.
console.log = () => undefined;
