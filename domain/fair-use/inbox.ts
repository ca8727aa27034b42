import { readEmail } from "../core/text/contact.ts";

/**
 * One spelling for the addresses that often reach one inbox: in any case, with a tag after a plus sign, with dots, or
 * with the domain in Punycode. It can join two people, so it only counts and never grants.
 */
export function inboxOf(email: string): string {
  const [local = "", typed = ""] = readEmail(email).toUpperCase().toLowerCase().split("@");
  const domain = /^[a-z\d.-]*$/.test(typed) ? typed : (URL.parse(`http://${typed}`)?.hostname ?? typed);
  return `${local.replace(/\+.*|\./g, "")}@${domain === "googlemail.com" ? "gmail.com" : domain}`;
}
