import "../ui/base.css";
import { startStaffApp } from "../staff/start.tsx";
import { App } from "./App.tsx";

startStaffApp(App);
