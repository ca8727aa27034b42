import type { Env } from "./platform/env.ts";
import { router } from "./router/router.ts";

export { Customer } from "./objects/customer.ts";
export { Directory } from "./objects/directory.ts";
export { LiveHub } from "./objects/live-hub.ts";
export { ResourceDay } from "./objects/resource-day.ts";
export { ServiceDay } from "./objects/service-day.ts";
export { Subscription } from "./objects/subscription.ts";

export default { fetch: (request, env) => router.fetch(request, env) } satisfies ExportedHandler<Env>;
