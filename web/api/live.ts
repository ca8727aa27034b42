import { watch } from "./socket.ts";

/** Calls `onChange` when the service's free times may have changed. Returns the way to stop. */
export const watchService = (slug: string, onChange: () => void): (() => void) =>
  watch(`/api/services/${encodeURIComponent(slug)}/live`, onChange);
