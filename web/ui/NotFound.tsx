import type { JSX } from "preact";
import { common } from "../language/strings.ts";
import { PageTitle } from "./PageTitle.tsx";
import { Link } from "./router.tsx";

interface Props {
  title?: string;
  text?: string;
  /** The way onward. */
  href?: string;
  action?: string;
}

export function NotFound({ title, text, href = "/book", action }: Props): JSX.Element {
  return (
    <div class="state">
      <PageTitle title={title ?? common.notFoundTitle} />
      <p class="narrow">{text ?? common.notFoundText}</p>
      <p>
        <Link class="button primary" href={href}>
          {action ?? common.bookATime}
        </Link>
      </p>
    </div>
  );
}
