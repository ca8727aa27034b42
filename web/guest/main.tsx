import "../ui/base.css";
import { render } from "preact";
import { standingHeaders } from "../api/client.ts";
import { locale } from "../language/locale.ts";
import { arrive } from "./draft/arrival.ts";
import { Shell } from "./Shell.tsx";

// Guests read the business's words in their language. Staff read them as they were written.
standingHeaders["X-Locale"] = locale;
arrive();
const app = document.getElementById("app") ?? document.body;
// It holds the frame that the Worker drew.
app.replaceChildren();
render(<Shell />, app);
