import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { parseEnv } from "node:util";
import { expect, test } from "vitest";
import { manualFile } from "../../domain/handbook/testing/files.ts";
import { uploadOf } from "../../domain/handbook/upload.ts";
import { temporaryFolder } from "../testing/temporary.ts";
import { readDeploymentSettings } from "./settings.ts";
import { deploy } from "./steps.ts";

const URL = "https://booking.example.com";

const handbookOf = (keys, syncs = true) => ({ upload: uploadOf([manualFile("opening", keys)]), syncs });

/** An account behind a stand-in for wrangler. The command that starts with `failing` fails. */
function fakeAccount() {
  const account = { loggedIn: true, databases: [], migrated: [], secrets: null, deployments: 0, failing: null };
  const db = new DatabaseSync(":memory:");
  db.exec(readFileSync("migrations/0011_handbook.sql", "utf8"));
  const imports = [];
  const listed = (names) => JSON.stringify(names.map((name) => ({ name })));
  const commands = {
    whoami: () => expect(account.loggedIn).toBe(true),
    login: () => Object.assign(account, { loggedIn: true }),
    "d1 list": () => `Proxy environment variables detected.\n${listed(account.databases)}`,
    "d1 create": (args) => account.databases.push(args[2]),
    "d1 migrations apply": (args) => {
      expect(account.databases).toContain(args[3]);
      if (args.includes("--remote")) account.migrated.push(args[3]);
    },
    "d1 execute": (args) => {
      expect(args).toContain("--remote");
      if (args.includes("--command")) return JSON.stringify([{ results: db.prepare(args.at(-1)).all() }]);
      imports.push(readFileSync(args.at(-1), "utf8"));
      db.exec(`BEGIN; ${imports.at(-1)} COMMIT;`);
    },
    "secret list": () => {
      if (!account.secrets) throw new Error('Worker "spell" not found.');
      return listed(Object.keys(account.secrets));
    },
    deploy: (args) => {
      expect(account.migrated).toContain("spell");
      const file = args.includes("--secrets-file") && args.at(-1);
      account.secrets = { ...account.secrets, ...(file && JSON.parse(readFileSync(file, "utf8"))) };
      Object.assign(account, { args, file });
      account.deployments += 1;
    },
  };
  const call = (args) => {
    const name = Object.keys(commands).find((each) => args.join(" ").startsWith(each));
    try {
      if (name === account.failing) throw new Error("The API did not answer.");
      return { ok: true, stdout: String(commands[name](args)), stderr: "" };
    } catch (error) {
      return { ok: false, stdout: "", stderr: error.message };
    }
  };
  const wrangler = { call, show: (args) => ({ ok: call(args).ok, targets: [URL] }) };
  const logged = [];
  const run = async (changes) => {
    const secretsFile = join(temporaryFolder(), "secrets.env");
    const inputs = {
      databases: ["spell"],
      variables: [],
      secretsFile,
      isInteractive: false,
      settings: {},
      handbook: handbookOf({}),
      check: async () => {},
      ...changes,
    };
    return { secretsFile, ...(await deploy(wrangler, inputs, (line) => logged.push(line))) };
  };
  const column = (sql) => db.prepare(sql).all().flatMap(Object.values);
  return { account, run, logged, imports, column };
}

test("an empty account gets a migrated database, secrets and the Worker", async () => {
  const { account, run, logged } = fakeAccount();
  const { secretsFile, url } = await run();
  const kept = parseEnv(readFileSync(secretsFile, "utf8"));
  expect(Object.keys(kept)).toEqual(["ADMIN_SHARED_SECRET", "LINK_SECRET"]);
  expect(account).toMatchObject({ databases: ["spell"], deployments: 1, secrets: kept });
  expect(url).toBe(URL);
  expect(statSync(secretsFile).mode & 0o777).toBe(0o600);
  for (const secret of Object.values(kept)) expect(logged.join()).not.toContain(secret);
});

test("a repeat creates nothing and replaces no secret", async () => {
  const { account, run } = fakeAccount();
  await run();
  const secrets = { ...account.secrets };
  expect(existsSync((await run()).secretsFile)).toBe(false);
  expect(account).toMatchObject({ databases: ["spell"], deployments: 2, secrets });
});

test("only what is missing is generated", async () => {
  const { account, run } = fakeAccount();
  account.secrets = { LINK_SECRET: "mine" };
  await run();
  expect(account.secrets).toEqual({ LINK_SECRET: "mine", ADMIN_SHARED_SECRET: expect.stringMatching(/^\w{64}$/) });
});

test("a failure to list secrets is not taken for having none", async () => {
  const { account, run } = fakeAccount();
  Object.assign(account, { secrets: { LINK_SECRET: "mine" }, failing: "secret list" });
  await expect(run()).rejects.toThrow("The API did not answer.");
  expect(account.secrets).toEqual({ LINK_SECRET: "mine" });
});

test.each(["d1 list", "d1 create", "d1 migrations apply", "deploy", "d1 execute"])(
  "a run that stops at `%s` is finished by the next",
  async (failing) => {
    const { account, run } = fakeAccount();
    account.failing = failing;
    await expect(run()).rejects.toThrow("safe to run");
    account.failing = null;
    await run();
    expect(account.databases).toEqual(["spell"]);
    expect(Object.keys(account.secrets)).toEqual(["ADMIN_SHARED_SECRET", "LINK_SECRET"]);
  },
);

test("a person is taken through the login, and a script is told how to log in", async () => {
  const { account, run } = fakeAccount();
  account.loggedIn = false;
  await expect(run()).rejects.toThrow("CLOUDFLARE_API_TOKEN");
  await run({ isInteractive: true });
  expect(account.deployments).toBe(1);
});

test("settings go up as variables, and keys as secrets that no command line, log or leftover file shows", async () => {
  const { account, run, logged } = fakeAccount();
  const keys = { RESEND_API_KEY: "re_sample", GOOGLE_PRIVATE_KEY: "first line\nsecond line", LINK_SECRET: "chosen" };
  const { generated } = await run({ settings: { ...keys, MAIL_FROM: "Sample: Studio <bookings@example.com>" } });
  expect(generated).toEqual(["ADMIN_SHARED_SECRET"]);
  expect(account.secrets).toEqual({ ...keys, ADMIN_SHARED_SECRET: expect.any(String) });
  expect(account.args).toContain("--var=MAIL_FROM:Sample: Studio <bookings@example.com>");
  for (const key of Object.values(keys)) expect([...account.args, ...logged].join()).not.toContain(key);
  expect(existsSync(account.file)).toBe(false);
});

test("a setting replaces no secret of its name", async () => {
  const { account, run, logged } = fakeAccount();
  const secrets = { ADMIN_SHARED_SECRET: "live", LINK_SECRET: "live", RESEND_API_KEY: "live", MAIL_FROM: "live" };
  account.secrets = { ...secrets };
  await run({ settings: { LINK_SECRET: "new", RESEND_API_KEY: "new", MAIL_FROM: "new" } });
  expect(account).toMatchObject({ secrets, args: ["deploy", "--keep-vars"] });
  expect(logged.join()).toContain("wrangler secret put RESEND_API_KEY");
});

test("a missing setting stops everything, unless Cloudflare holds it", async () => {
  const { account, run } = fakeAccount();
  const check = async (variables) => {
    if (!variables.RESEND_API_KEY) throw new Error("RESEND_API_KEY");
  };
  await expect(run({ check })).rejects.toThrow("RESEND_API_KEY");
  expect(account).toMatchObject({ databases: [], deployments: 0 });
  account.secrets = { RESEND_API_KEY: "live" };
  await run({ check });
  expect(account).toMatchObject({ deployments: 1, secrets: { RESEND_API_KEY: "live" } });
});

test.each(["MAIL_FORM", "WEBHOOKS_ALLOW_PRIVATE", "RESEND_API_URL", "RATE_LIMITS"])("a stray %s is named", (name) => {
  expect(() => readDeploymentSettings({}, { [name]: "yes" })).toThrow(name);
});

test("a deployment syncs the handbook, and leaves the database alone while no manual changes", async () => {
  const { run, imports, column } = fakeAccount();
  await run();
  await run();
  expect(imports).toHaveLength(1);
  await run({ handbook: handbookOf({ title: "Staged" }, false) });
  expect(column("SELECT id FROM manual_revisions")).toEqual(["opening@1"]);
  await run({ handbook: handbookOf({ title: "Staged" }) });
  expect(column("SELECT title, current_revision_id FROM manual_documents")).toEqual(["Staged", "opening@2"]);
});

test("a long manual arrives whole, as text, in statements that D1 takes", async () => {
  const { run, imports, column } = fakeAccount();
  const steps = Array.from(
    { length: 12 },
    (_, index) => `${"x".repeat(index)}'); DROP TABLE x; ?1 ${"受𠮷".repeat(2000)}`,
  );
  await run({ handbook: handbookOf({ steps }) });
  expect(column("SELECT instruction_markdown FROM manual_steps ORDER BY step_number")).toEqual(steps);
  const sizes = imports[0].split(";\n").map((statement) => Buffer.byteLength(statement));
  expect(Math.max(...sizes)).toBeLessThan(100_000);
});
