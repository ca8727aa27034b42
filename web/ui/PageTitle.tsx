import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { common } from "../language/strings.ts";
import { brand } from "./brand.ts";
import { hasNavigated } from "./router.tsx";

interface Props {
  title: string;
  /** What the heading shows, where that is more than the title. */
  children?: ComponentChildren;
}

/** A screen's `<h1>`. It names the document, and takes the focus after a navigation so that it is read out. */
export function PageTitle({ title, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = common.pageTitle(title, brand("name"));
    if (hasNavigated()) heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children ?? title}
    </h1>
  );
}
