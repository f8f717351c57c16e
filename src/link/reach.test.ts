import { expect, it } from "vitest";
import { audienceOf, parsePublicAddress } from "./reach.ts";

it.each([
  ["http://localhost:5173/", "computer"],
  ["http://127.0.0.1/", "computer"],
  ["http://[::1]:80/", "computer"],
  ["file:///app/index.html", "computer"],
  ["http://192.168.1.20:8000/", "network"],
  ["http://teacher.local/", "network"],
  ["http://lab7/", "network"],
  ["http://172.32.0.1/", "anyone"],
  ["https://localhost.example.edu/", "anyone"],
])("a link to %s reaches: %s", (address, audience) => {
  expect(audienceOf(address)).toBe(audience);
});

it.each([
  [" example.edu/scope/#v=1 ", "https://example.edu/scope/"],
  ["192.168.1.20:8000", "http://192.168.1.20:8000/"],
  ["example.edu/scope", "https://example.edu/scope/"],
  ["example.edu/scope/index.html", "https://example.edu/scope/index.html"],
  ["", undefined],
  ["two words", undefined],
  ["javascript:alert(1)", undefined],
  ["ftp://example.edu/", undefined],
])("the public address %j is taken as %j", (typed, address) => {
  expect(parsePublicAddress(typed)).toBe(address);
});
