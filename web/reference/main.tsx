import "../ui/base.css";
import { render } from "preact";
import { ReferencePage } from "./ReferencePage.tsx";

render(<ReferencePage />, document.body);
