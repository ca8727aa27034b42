import { type FunctionComponent, render } from "preact";
import { watchForLapse } from "./session.ts";
import { RequireSignIn } from "./sign-in/RequireSignIn.tsx";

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
