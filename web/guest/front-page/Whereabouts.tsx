import type { JSX } from "preact";
import type { FrontPageView } from "../../../domain/front-page/routes.ts";
import { brand } from "../../ui/brand.ts";
import { LinkedText } from "../../ui/LinkedText.tsx";
import { Fact } from "../booking/summary/Fact.tsx";
import { Hours } from "./Hours.tsx";
import { words } from "./strings.ts";

export function Whereabouts({ page: { location, phone, hours } }: { page: FrontPageView }): JSX.Element | null {
  const line = brand("contact");
  if (!location && !phone && !hours && !line) return null;
  return (
    <section class="front-section">
      <h2>{location || phone || line ? words.visit : words.hours}</h2>
      <dl class="facts">
        {hours && (
          <Fact icon="calendar" label={words.hours}>
            <Hours {...hours} />
          </Fact>
        )}
        {location && (
          <Fact icon="pin" label={words.address}>
            <p class="front-text">{location.address}</p>
            {location.arrivalNotes && (
              <p class="muted small">
                <LinkedText text={location.arrivalNotes} />
              </p>
            )}
            <a class="front-link" href={location.mapUrl} target="_blank" rel="noreferrer">
              {words.map} <span class="visually-hidden">{words.newTab}</span>
            </a>
          </Fact>
        )}
        {(phone || line) && (
          <Fact icon="phone" label={words.contact}>
            {phone && <a href={`tel:${phone.replace(/[^\d+]/g, "")}`}>{phone}</a>}
            {line && line !== phone && (
              <p>
                <LinkedText text={line} />
              </p>
            )}
          </Fact>
        )}
      </dl>
    </section>
  );
}
