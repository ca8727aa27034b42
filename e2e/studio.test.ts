import { expect, test } from "vitest";
import { screenshot } from "./testing/browser.ts";
import { dateInDays, pickTime } from "./testing/picker.ts";
import { useSite } from "./testing/site.ts";

const site = useSite({ sampleData: false });

const TEACHERS = ["Teacher A", "Teacher B", "Teacher C"];
const DATE = dateInDays(3);
const at = (hour) => `${DATE}T${hour}:00:00.000Z`;

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const type = (page, name, text) => page.getByRole("textbox", { name, exact: true }).fill(text);
const tick = (page, name) => page.getByRole("checkbox", { name, exact: true }).check();

async function addResource(desk, kind, name) {
  await follow(desk, "Add a person or room");
  await desk.getByRole("radio", { name: kind }).check();
  await type(desk, "Name", name);
  await press(desk, "Save");
  await desk.getByText(`${name} is saved.`).waitFor();
}

async function saveService(desk, name) {
  await press(desk, "Save service");
  await desk.getByText(`${name} is saved.`).waitFor();
}

/** Daily from 9 to 12, with any of the teachers. */
async function addLesson(desk, name, room) {
  await type(desk, "Name", name);
  for (const choice of [...TEACHERS, room, "Sat", "Sun"]) await tick(desk, choice);
  await type(desk, "Until", "12:00");
  await saveService(desk, name);
}

/** Waits until a new guest is offered just these hours of the day. */
async function expectVoiceAt(teacher, hours) {
  const guest = await site.visit("/book/voice");
  await guest.getByLabel("With", { exact: true }).selectOption({ label: teacher });
  const times = guest.getByRole("list", { name: "Available times" });
  const day = guest.locator(`[data-date="${DATE}"]`);
  await times.waitFor();
  if ((await day.count()) === 0) await press(guest, "Next month");
  await day.click();
  const offered = () => times.locator("time").evaluateAll((all) => all.map((time) => time.dateTime));
  await expect.poll(offered).toEqual(hours.map(at));
  await guest.close();
}

test("a studio sets itself up in the browser, and its services share teachers and rooms", async () => {
  const desk = await site.visit("/admin/services");
  await desk.getByLabel("Staff key").fill(site.app.adminSecret);
  await press(desk, "Sign in");
  await desk.getByRole("link", { name: "Add the people and rooms first" }).click();
  for (const teacher of TEACHERS) await addResource(desk, "Person", teacher);
  for (const room of ["Front room", "Back room"]) await addResource(desk, "Room", room);

  await follow(desk, "All settings");
  await follow(desk, "Services");
  await desk.getByText("Nothing can be booked yet").waitFor();
  await screenshot(desk, "studio-empty");
  await follow(desk, "Add your first service");
  await addLesson(desk, "Piano", "Front room");
  await follow(desk, "Add a service");
  await addLesson(desk, "Voice", "Back room");

  const guest = await site.visit("/book");
  await guest.getByRole("link", { name: "Piano" }).click();
  await guest.getByLabel("With", { exact: true }).selectOption({ label: "Teacher A" });
  await pickTime(guest, at("10"));
  await type(guest, "Name", "Sample Pupil");
  await type(guest, "E-mail", "pupil@example.com");
  await guest.getByRole("checkbox").check();
  await press(guest, "Continue");
  await press(guest, "Confirm booking");
  await guest.getByText("You are booked").first().waitFor();

  // The teacher is gone for the other service, whose own room is free.
  await expectVoiceAt("Teacher A", ["09", "11"]);
  await expectVoiceAt("Teacher B", ["09", "10", "11"]);

  // Once it needs the same room, a free teacher is not enough.
  await follow(desk, "Edit Voice");
  await tick(desk, "Front room");
  await saveService(desk, "Voice");
  await expectVoiceAt("Teacher B", ["09", "11"]);

  await desk.goto(`/admin/calendar?by=resource&date=${DATE}`);
  const lanes = desk.locator(".diary-column", { hasText: "Sample Pupil" }).getByRole("heading");
  await expect.poll(async () => (await lanes.allInnerTexts()).sort()).toEqual(["Front room", "Teacher A"]);
  await screenshot(desk, "studio-calendar");
}, 240_000);
