// The page in a course's frame. Nothing that it imports may use storage, the history, Monaco or the service worker.
import { mount } from "svelte";
import "../ui/theme.css";
import Embed from "./Embed.svelte";

document.getElementById("loading")?.remove();
mount(Embed, { target: document.body, props: { fragment: location.hash } });
addEventListener("hashchange", () => location.reload());
