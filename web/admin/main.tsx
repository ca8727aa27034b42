import "../ui/base.css";
import { render } from "preact";
import { App } from "./shell/App.tsx";
import { watchForLapse } from "./shell/session.ts";

watchForLapse();
render(<App />, document.body);
