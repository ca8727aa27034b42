import "../ui/base.css";
import { render } from "preact";
import { arrive } from "./draft/arrival.ts";
import { Shell } from "./Shell.tsx";

arrive();
render(<Shell />, document.getElementById("app") ?? document.body);
