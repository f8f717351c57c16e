import { expect, test } from "vitest";
import { ElementTypeError } from "../errors.ts";
import * as qt3 from "../qt3/index.ts";
import * as qt5 from "../qt5/index.ts";
import * as qt6 from "../qt6/index.ts";
import { Container } from "./container.ts";

const CLASSES = [qt3, qt5, qt6]
  .flatMap((edition) => Object.entries<unknown>(edition))
  .filter(([, exported]) => typeof exported === "function" && exported.prototype instanceof Container);

test.each(CLASSES)("new %s(other) says how to copy", (name, exported) => {
  const Class = exported as new (other?: object) => object;
  const construct = () => new Class(new Class());
  expect(construct).toThrow(ElementTypeError);
  expect(construct).toThrow(name === "QCache" ? "cannot be copied" : "write v.copy()");
});
