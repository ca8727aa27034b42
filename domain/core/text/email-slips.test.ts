import { expect, test } from "vitest";
import { emailMeantBy } from "./email-slips.ts";

test.each([
  ["gmail.com", "gmial.con gmail,com gmail..com gmail.com. gamil.com gnail.com gmai.com gmaill.com gmail.co gmail.cm"],
  ["gmail.com", "gmail gmailcom gmail.co.jp GMIAL.COM mgail.com gmeil.com ｇｍａｉｌ、ｃｏｍ"],
  ["docomo.ne.jp", "docomo.ne.jo docomo.nejp docono.ne.jp docomo,ne,jp docmo.ne.jp"],
  ["yahoo.co.jp", "yahoo.co.jo yaho.co.jp yahooo.co.jp"],
  ["icloud.com", "iclould.com icoud.com icloud.jp"],
  ["hotmail.co.uk", "hotmial.co.uk"],
  ["outlook.com", "outlok.com outlook.co"],
  ["example.com", "example.con example,com"],
])("%s is meant by %s", (meant, slips) => {
  for (const slip of slips.split(" ")) expect(emailMeantBy(`Sample.Guest@${slip}`), slip).toBe(`Sample.Guest@${meant}`);
});

test("real domains raise no doubt", () => {
  const real = `gmail.com GMail.com mail.com ymail.com email.com gmx.de gmx.at gmx.net web.de me.com mac.com aol.com aon.com
    live.com love.com cloud.com grail.com hey.com proton.me hotmail.se hotmail.be outlook.dk outlook.jp yahoo.co.in
    yahoo.com.mx yahoo.ne.jp ezweb.ne.jp au.com i.softbank.jp softbank.co.jp nttdocomo.com comcast.com foxmail.com
    example.co example.cm example.om example.com.jo example.ne example.edu.au mail.example.co.jp 例え.jp`;
  for (const domain of real.split(/\s+/)) expect(emailMeantBy(`guest@${domain}`), domain).toBeNull();
});

test("what is no address yet gets no hint", () => {
  for (const typed of ["", "guest", "guest@", "@gmial.com", "a@b@gmial.com", "guest@example", "guest@example."])
    expect(emailMeantBy(typed), typed).toBeNull();
});
