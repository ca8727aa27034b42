import { expect, test } from "vitest";
import { wrongMailSetting } from "./providers.ts";

const RESEND = { NOTIFICATION_PROVIDER: "resend", RESEND_API_KEY: "re_sample", MAIL_FROM: "Sample <a@example.com>" };

test.each([
  [{}, null],
  [{ MAIL_FROM: "a@example.com" }, null],
  [{ NOTIFICATION_PROVIDER: "pigeon" }, "NOTIFICATION_PROVIDER"],
  [{ RESEND_API_KEY: "" }, "RESEND_API_KEY"],
  [{ MAIL_FROM: undefined }, "MAIL_FROM"],
  [{ MAIL_FROM: "Sample Studio" }, "MAIL_FROM"],
  [{ RESEND_API_URL: "nowhere" }, "RESEND_API_URL"],
])("with %j the wrong setting is %s", (change, name) => {
  expect(wrongMailSetting({ ...RESEND, ...change })).toBe(name);
});
