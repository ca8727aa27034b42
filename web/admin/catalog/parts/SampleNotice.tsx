import type { JSX } from "preact";
import { api } from "../../../api/client.ts";
import { Link } from "../../../ui/router.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { availability as text } from "../strings.ts";

/** Shows an owner who is trying the sample the way to their own business. */
export function SampleNotice(): JSX.Element | null {
  const { data } = useLoad((signal) => api("GET /api/admin/first-run", { signal }), []);
  if (!data?.isSample) return null;
  return (
    <p class="muted">
      {text.sample} <Link href="/admin/start">{text.ownBusiness}</Link>
    </p>
  );
}
