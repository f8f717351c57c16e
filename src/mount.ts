import { mount } from "svelte";
import "./access/access.css";
import ReleaseOffer from "./offline/ReleaseOffer.svelte";
import App from "./ui/App.svelte";
import "./ui/theme.css";

document.getElementById("loading")?.remove();
mount(App, { target: document.body });
if (import.meta.env.PROD) mount(ReleaseOffer, { target: document.body });
