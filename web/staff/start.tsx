import { type FunctionComponent, render } from "preact";
import { RequireSignIn } from "./Shell.tsx";
import { watchForLapse } from "./session.ts";

/** `App` is there only while somebody is signed in. */
export function startStaffApp(App: FunctionComponent): void {
  watchForLapse();
  render(
    <RequireSignIn>
      <App />
    </RequireSignIn>,
    document.body,
  );
}
