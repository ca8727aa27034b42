import type { ApiCaller } from "../api-caller.ts";
import type { SampleSlug } from "./services.ts";

const LINKS: Record<SampleSlug, string[]> = {
  interview: ["booking-by-phone"],
  consultation: ["booking-by-phone", "checking-guests-in"],
  "pottery-class": ["checking-guests-in", "rush-morning"],
};

/** Those of them that the handbook has: its manuals may have been replaced before the first start. */
export async function linkManuals(api: ApiCaller): Promise<void> {
  const { manuals } = await api("GET /api/admin/manuals", { query: { status: "published" } });
  for (const [slug, wanted] of Object.entries(LINKS)) {
    const body = { manuals: wanted.filter((each) => manuals.some((manual) => manual.slug === each)) };
    await api("PUT /api/admin/services/:slug/manuals", { params: { slug }, body });
  }
}
