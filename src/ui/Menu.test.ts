import { render } from "svelte/server";
import { expect, it } from "vitest";
import Menu from "./Menu.svelte";

it("gathers the options of each group under its heading, in the order in which groups first appear", () => {
  const options = [
    { value: "own", text: "Own" },
    { value: "a", text: "Chains", group: "Hashes" },
    { value: "b", text: "Rotations", group: "Maps" },
    { value: "c", text: "Probes", group: "Hashes" },
  ];
  const { body } = render(Menu, { props: { label: "Lesson", value: "a", options, onchoose() {} } });
  const parts = [...body.matchAll(/<optgroup label="(\w+)"|>(\w+)<\/option>/g)];
  expect(parts.map(([, group, text]) => (group ? `${group}:` : text)).join(" ")).toBe(
    "Own Hashes: Chains Probes Maps: Rotations",
  );
});
