/** In reading order. A route goes to the first area that matches its path. */
const PATHS_BY_AREA = {
  Availability: /^\/api\/(services|availability|visits\/availability)\b/,
  Bookings: /^\/api\/(bookings|holds|waitlist|series|visits|invitations|account|kiosk)\b/,
  "Front desk": /^\/api\/admin\/(bookings|visits|waitlist|calendar|live|insights|kiosks|availability(\/|$))/,
  Diary: /^\/api\/admin\/(day|fits|sessions|absences|time-off|jobs|to-do|takings)\b/,
  Customers: /^\/api\/admin\/(customers|alerts)\b/,
  Handbook: /\/(manuals|flows|revisions|access-summary|update-events|manual-sources|sync-content)\b/,
  Catalog: /^\/api\/admin\/(services|resources|blackouts|misfits|first-run|catalog|availability-summary)\b/,
  Plans: /\/(plans|subscriptions)\b/,
  Team: /^\/api\/(session|admin\/(me|team))\b/,
  Branding: /\/(branding|logo|front-page|pictures|contact|embed\w*)\b/,
  Integrations: /\/(mail|messages|feeds?|webhooks)\b/,
  Privacy: /\/(erasures|personal-data|retention)\b/,
  Operations: /\/(health|ledger|backup|restore)\b/,
  General: /^/,
};

export type Area = keyof typeof PATHS_BY_AREA;

export const AREAS = Object.keys(PATHS_BY_AREA) as Area[];

export const areaOf = (path: string): Area => AREAS.find((area) => PATHS_BY_AREA[area].test(path)) ?? "General";
