import { FIRST_SCREEN_ID, type FirstScreen } from "../../../../domain/first-screen/data.ts";
import { hasNavigated } from "../../../ui/router.tsx";

/** What the Worker sent with the page. It is of use on the screen that the browser loaded, and too old for any later. */
const sent: Partial<FirstScreen> = JSON.parse(document.getElementById(FIRST_SCREEN_ID)?.textContent ?? "{}");

export const firstScreen = (): Partial<FirstScreen> => (hasNavigated() ? {} : sent);
