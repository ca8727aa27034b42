import { expect, test } from "vitest";
import { drawBusiness } from "./business.ts";
import { Cluster } from "./cluster.ts";
import { COMMANDS } from "./commands.ts";
import { Model } from "./model.ts";
import { NO_FAULTS, World } from "./world.ts";

/** People and rooms grant their claims, but the home never hears of it. */
const deaf = {
  host(host) {
    const { keeper } = host;
    host.keeper = (name) => ({
      look: keeper(name).look,
      release: keeper(name).release,
      claim: (...args) => new Promise(() => keeper(name).claim(...args)),
    });
  },
};

test.each([1000, 4000, 8000, 14_000])(
  "a home that dies %i ms into an intent frees its claims unvisited",
  async (ms) => {
    const world = new World(1);
    world.faults = NO_FAULTS;
    const { random, timeline } = world;
    let business = drawBusiness(random, "places");
    while (business.offerings.some(({ staff }) => staff.length === 0)) business = drawBusiness(random, "places");
    // The evening's first hour, so that the home is the service's only keeper.
    business.startsAtMs = [Date.UTC(2038, 5, 15, 22)];
    const model = new Model(business);
    const cluster = new Cluster(world, business.catalog, deaf);
    const request = COMMANDS.book.create({ id: "request", random, business });
    const answer = request.send(cluster.stub({ name: "guest", isAlive: true }, request.home)).catch(String);
    let heldAtDeath = 0;
    timeline.after(ms, () => {
      heldAtDeath = model.claims.size;
      cluster.objects.get(request.home).kill();
    });

    while (await timeline.advance()) model.observe(cluster);
    cluster.close();

    expect(await answer).toContain("restarted");
    expect(heldAtDeath).toBe(2);
    expect([...model.claims]).toEqual([]);
  },
);
