import type { JSX } from "preact";
import { splitLinks } from "../../../domain/core/text/links.ts";
import { brand } from "../../ui/brand.ts";
import { LinkedText } from "../../ui/LinkedText.tsx";

/** A short local number is no link in running text, but here it is known to be a number. */
export function PhoneLink({ phone }: { phone: string }): JSX.Element {
  if (splitLinks(phone).some(({ href }) => href)) return <LinkedText text={phone} />;
  return <a href={`tel:${phone.replace(/[^\d+]/g, "")}`}>{phone}</a>;
}

/** How to reach the business, where it has said so. */
export function ReachUs(): JSX.Element | null {
  const [line, phone] = [brand("contact"), brand("phone")];
  if (!line && !phone) return null;
  return (
    <div>
      {phone && !line?.includes(phone) && (
        <p>
          <PhoneLink phone={phone} />
        </p>
      )}
      {line && <LinkedText text={line} />}
    </div>
  );
}
