import "../ui/base.css";
import { render } from "preact";
import { watchForLapse } from "../staff/session.ts";
import { App } from "./shell/App.tsx";

watchForLapse();
render(<App />, document.body);
