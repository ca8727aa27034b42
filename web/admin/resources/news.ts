import { useState } from "preact/hooks";
import { navigate } from "../../ui/router.tsx";
import type { News } from "./Done.tsx";

let waiting: News | undefined;

/** Leaves the editor for the list, which says once what was done. */
export function returnToList(text: string): void {
  waiting = { text };
  navigate("/admin/resources");
}

export function useEditorsNews(): News | undefined {
  const [news] = useState(waiting);
  waiting = undefined;
  return news;
}
