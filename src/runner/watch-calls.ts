// Puts the recorder between the snippet and the library's members, so that the library itself needs no code
// to announce each call, and a new class is covered without any.
import { Container } from "../../lib/containers/container.ts";
import { Dictionary } from "../../lib/containers/dictionary.ts";
import { Reference } from "../../lib/iterators/reference.ts";
import * as sequenceIterators from "../../lib/iterators/sequence-iterators.ts";
import * as stl from "../../lib/iterators/stl.ts";
import * as indexIterators from "../../lib/pascal/index-iterators.ts";
import * as nodeIterators from "../../lib/pascal/node-iterators.ts";
import { NODE_INSPECT, Traceable } from "../../lib/trace/tracer.ts";
import { MODULES } from "./editions.ts";
import { isGenerator } from "./inert.ts";
import type { Recorder } from "./recorder.ts";
import { trapSlips, trapUncalled, type Slips } from "./slips.ts";

type Member = (this: unknown, ...parameters: unknown[]) => unknown;

/** Members that the recorder itself calls, or that do no work. */
const UNWATCHED = new Set<PropertyKey>([
  "constructor",
  "sceneAddress",
  "peek",
  "elementType",
  "type",
  NODE_INSPECT,
]);
const LOOP = "for...of";

let recorder: Recorder | undefined;
const currentSlips = (): Slips | undefined => recorder?.slips;
const watched = new WeakSet<object>();

function watching(name: string, member: Member, quiet = false): Member {
  const watcher: Member = function (...parameters) {
    if (!recorder) return member.apply(this, parameters);
    if (name === LOOP && this instanceof Container)
      recorder.slips.loopsOverValues = this instanceof Dictionary;
    // The library calls its own members several times for each call of the snippet's, and those need no closure.
    if (recorder.isInCall) return watchTurns(member.apply(this, parameters));
    return observeCall(recorder, this, parameters);
  };
  const observeCall = (observer: Recorder, receiver: unknown, parameters: unknown[]): unknown =>
    observer.observe(name, receiver, quiet, () => watchTurns(member.apply(receiver, parameters)));
  return Object.defineProperties(watcher, { name: { value: member.name }, length: { value: member.length } });
}

/** A loop does its work after the call that made it, turn by turn. */
function watchTurns(result: unknown): unknown {
  if (!isGenerator(result) || Object.hasOwn(result, "next")) return result;
  for (const name of ["next", "return", "throw"] as const) {
    Object.defineProperty(result, name, {
      value: watching(LOOP, result[name] as Member, true),
      configurable: true,
    });
  }
  return result;
}

function watchMembers(owner: object): void {
  if (watched.has(owner)) return;
  watched.add(owner);
  for (const key of Reflect.ownKeys(owner)) {
    if (UNWATCHED.has(key)) continue;
    const property = Object.getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
    const name = typeof key === "string" ? key : key === Symbol.iterator ? LOOP : "dispose";
    if (typeof property.value === "function") property.value = watching(name, property.value, name === LOOP);
    if (property.get) property.get = watching(name, property.get, true);
    if (property.set) property.set = watching(name, property.set, true);
    Object.defineProperty(owner, key, property);
    if (key === name && typeof property.value === "function") trapUncalled(owner, name, currentSlips);
  }
}

function isWatchedClass(exported: unknown): exported is { prototype: object } {
  if (typeof exported !== "function") return false;
  return exported.prototype instanceof Traceable || exported.name === "QDataStream";
}

function watchClass(exported: { prototype: object }): void {
  watchMembers(exported);
  for (let link = exported.prototype; link !== Object.prototype; link = Object.getPrototypeOf(link))
    watchMembers(link);
}

/** A class whose `new` counts as a call. Subclasses and `instanceof` work as before. */
function watchConstruction(name: string, Class: { prototype: object }): object {
  const watchedClass = new Proxy(Class as new () => object, {
    construct(target, parameters, newTarget) {
      const construct = (): object => Reflect.construct(target, parameters, newTarget);
      return recorder ? recorder.observe(`new ${name}`, undefined, false, construct) : construct();
    },
    // The engine's own message would use the bundler's name for the class.
    apply() {
      throw new TypeError(`Class constructor ${name} cannot be invoked without 'new'`);
    },
  });
  // Two editions have classes of one name, and the bundler renames one of them, as in QSet$1.
  Object.defineProperty(Class, "name", { value: name });
  Object.defineProperty(Class.prototype, "constructor", { value: watchedClass });
  return watchedClass;
}

const watchedExports = new Map<unknown, unknown>();

function watchExport(name: string, exported: unknown): unknown {
  if (isWatchedClass(exported)) {
    watchClass(exported);
    return watchConstruction(name, exported);
  }
  return typeof exported === "function" && /^[a-z]/.test(name)
    ? watching(name, exported as Member)
    : exported;
}

/** A module as the snippet sees it. */
export function watchedModule(module: string): Record<string, unknown> {
  const entries = Object.entries(MODULES.get(module) ?? {}).map(([name, exported]) => {
    if (!watchedExports.has(exported)) watchedExports.set(exported, watchExport(name, exported));
    return [name, watchedExports.get(exported)];
  });
  return Object.fromEntries(entries);
}

/** From now on, calls go to this recorder. */
export function watchCalls(observer: Recorder | undefined): void {
  recorder = observer;
  for (const exported of [
    Container,
    Reference,
    ...Object.values({ ...stl, ...sequenceIterators, ...indexIterators, ...nodeIterators }),
  ])
    if (isWatchedClass(exported)) watchClass(exported);
  trapSlips(currentSlips, (prototype) => watched.has(prototype));
}
