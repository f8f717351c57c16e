// Looking into the snippet's objects without running any of its code: no getter, no `toString`, no proxy trap.
import { className as uncheckedClassName } from "../../lib/arguments.ts";
import { Traceable } from "../../lib/trace/tracer.ts";

const proxies = new WeakSet<object>();
let anyProxy = false;

function remember<T extends object>(proxy: T): T {
  anyProxy = true;
  proxies.add(proxy);
  return proxy;
}

/** The snippet's `Proxy`. It is the real one, but notes what it makes, since nothing else can tell a proxy. */
export const WatchedProxy = new Proxy(Proxy, {
  construct: (_, [target, handler]) => remember(new Proxy(target, handler)),
  get(original, key) {
    if (key !== "revocable") return Reflect.get(original, key);
    return (target: object, handler: ProxyHandler<object>) => {
      const revocable = Proxy.revocable(target, handler);
      remember(revocable.proxy);
      return revocable;
    };
  },
});

/** Whether the value is an object that can be looked into. */
export function isInspectable(value: unknown): value is object {
  // Few snippets make a proxy, and the others are spared a walk up the prototypes several times a step.
  return typeof value === "object" && value !== null && !(anyProxy && inheritsFromProxy(value));
}

function inheritsFromProxy(value: object): boolean {
  for (let link: object | null = value; link; link = Object.getPrototypeOf(link)) {
    if (proxies.has(link)) return true;
  }
  return false;
}

/** Stands for a property that has a getter. */
export const ACCESSOR = Symbol("accessor");

export function ownValue(owner: object, key: PropertyKey): unknown {
  const property = Object.getOwnPropertyDescriptor(owner, key);
  return property && !("value" in property) ? ACCESSOR : property?.value;
}

/** A data property of an object or of its prototypes. */
export function inheritedValue(owner: object, key: PropertyKey): unknown {
  for (let link: object | null = owner; link; link = Object.getPrototypeOf(link)) {
    if (Object.hasOwn(link, key)) return ownValue(link, key);
  }
  return undefined;
}

export function isProxy(value: object): boolean {
  return proxies.has(value);
}

/** The name of an inspectable object's class, which may itself be a proxy. */
export function className(value: object): string {
  const maker = inheritedValue(Object.getPrototypeOf(value), "constructor");
  return proxies.has(maker as object) ? "Object" : uncheckedClassName(value);
}

export function take<T>(items: Iterable<T>, limit: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) >= limit) break;
  return taken;
}

export function isGenerator(value: unknown): value is Generator {
  // Most calls return a container or an iterator, and those are quickly told.
  if (!isInspectable(value) || value instanceof Traceable) return false;
  return inheritedValue(value, Symbol.toStringTag) === "Generator";
}
