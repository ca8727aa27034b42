import type { ComponentChildren, ComponentProps, JSX } from "preact";
import { NotFound } from "../ui/NotFound.tsx";
import { Loaded } from "../ui/states.tsx";
import { handbook } from "./strings.ts";

/** It reads the same for a page that does not exist and for one above the reader's role. */
export function NoSuchPage(): JSX.Element {
  return <NotFound text={handbook.notFound} href="/manuals" action={handbook.toHome} />;
}

/** `Loaded` for the subject of a whole page. */
export function Found<Data>(props: ComponentProps<typeof Loaded<Data>>): ComponentChildren {
  return props.load.failure?.status === 404 ? <NoSuchPage /> : <Loaded {...props} />;
}
