import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { expect, test } from "vitest";
import { temporaryFolder } from "../testing/temporary.ts";
import { deploy } from "./steps.ts";

const URL = "https://booking.example.com";

/** An account behind a stand-in for wrangler. The command that starts with `failing` fails. */
function fakeAccount() {
  const account = { loggedIn: true, databases: [], migrated: [], secrets: null, deployments: 0, failing: null };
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
    "secret list": () => {
      if (!account.secrets) throw new Error('Worker "spell" not found.');
      return listed(Object.keys(account.secrets));
    },
    deploy: (args) => {
      expect(account.migrated).toContain("spell");
      const file = args.includes("--secrets-file") && args.at(-1);
      account.secrets = { ...account.secrets, ...(file && parseEnv(readFileSync(file, "utf8"))) };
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
  const run = (changes) => {
    const secretsFile = join(temporaryFolder(), "secrets.env");
    const plan = { databases: ["spell"], variables: [], secretsFile, isInteractive: false, ...changes };
    return { secretsFile, ...deploy(wrangler, plan, (line) => logged.push(line)) };
  };
  return { account, run, logged };
}

test("an empty account gets a migrated database, secrets and the Worker", () => {
  const { account, run, logged } = fakeAccount();
  const { secretsFile, url } = run();
  const kept = parseEnv(readFileSync(secretsFile, "utf8"));
  expect(Object.keys(kept)).toEqual(["ADMIN_SHARED_SECRET", "LINK_SECRET"]);
  expect(account).toMatchObject({ databases: ["spell"], deployments: 1, secrets: kept });
  expect(url).toBe(URL);
  expect(statSync(secretsFile).mode & 0o777).toBe(0o600);
  for (const secret of Object.values(kept)) expect(logged.join()).not.toContain(secret);
});

test("a repeat creates nothing and replaces no secret", () => {
  const { account, run } = fakeAccount();
  run();
  const secrets = { ...account.secrets };
  expect(existsSync(run().secretsFile)).toBe(false);
  expect(account).toMatchObject({ databases: ["spell"], deployments: 2, secrets });
});

test("only what is missing is generated", () => {
  const { account, run } = fakeAccount();
  account.secrets = { LINK_SECRET: "mine" };
  run();
  expect(account.secrets).toEqual({ LINK_SECRET: "mine", ADMIN_SHARED_SECRET: expect.stringMatching(/^\w{64}$/) });
});

test("a failure to list secrets is not taken for having none", () => {
  const { account, run } = fakeAccount();
  Object.assign(account, { secrets: { LINK_SECRET: "mine" }, failing: "secret list" });
  expect(run).toThrow("The API did not answer.");
  expect(account.secrets).toEqual({ LINK_SECRET: "mine" });
});

test.each(["d1 list", "d1 create", "d1 migrations apply", "deploy"])(
  "a run that stops at `%s` is finished by the next",
  (failing) => {
    const { account, run } = fakeAccount();
    account.failing = failing;
    expect(run).toThrow("safe to run");
    account.failing = null;
    run();
    expect(account.databases).toEqual(["spell"]);
    expect(Object.keys(account.secrets)).toEqual(["ADMIN_SHARED_SECRET", "LINK_SECRET"]);
  },
);

test("a person is taken through the login, and a script is told how to log in", () => {
  const { account, run } = fakeAccount();
  account.loggedIn = false;
  expect(run).toThrow("CLOUDFLARE_API_TOKEN");
  run({ isInteractive: true });
  expect(account.deployments).toBe(1);
});
