import { mount } from "svelte";
import App from "./ui/App.svelte";
import "./ui/theme.css";

document.getElementById("loading")?.remove();
mount(App, { target: document.body });
