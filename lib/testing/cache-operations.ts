// Random calls on the two caches, each made on a model too simple to be wrong as well.
import fc from "fast-check";
import { expect } from "vitest";
import { OutOfRangeError, QCache, QContiguousCache, QString, inspect, int } from "../qt6/index.ts";

type Call<Name extends string> = readonly [name: Name, a: number, b: number, target: number];

function calls<const Name extends string>(...names: Name[]): fc.Arbitrary<Call<Name>[]> {
  const call = fc.tuple(fc.constantFrom(...names), fc.nat(11), fc.nat(11), fc.nat(2));
  return fc.array(call, { maxLength: 80, size: "max" });
}

type CallsOf<Calls> = Calls extends fc.Arbitrary<infer List> ? List : never;

export const COST_CALLS = calls(
  ...(["insert", "insert", "insert", "insert", "insert", "object", "object"] as const),
  ...(["contains", "remove", "take", "keys", "setMaxCost", "clear"] as const),
);

export function runCostCalls(
  program: CallsOf<typeof COST_CALLS>,
  afterEach?: (caches: QCache<string, number>[]) => void,
): void {
  const cache = new QCache(QString, int, 15);
  let [entries, maxCost]: [[string, number, number][], number] = [[], 15];
  const total = (): number => entries.reduce((sum, entry) => sum + entry[2], 0);
  program.forEach(([name, a, b, scale], value) => {
    const key = `k${a}`;
    const found = entries.find((entry) => entry[0] === key);
    const others = (): typeof entries => entries.filter((entry) => entry[0] !== key);
    if (name === "insert") {
      const cost = scale === 0 ? b : b % 3;
      expect(cache.insert(key, value, cost)).toBe(cost <= maxCost);
      while (cost <= maxCost && total() + cost > maxCost) entries.pop();
      entries = cost <= maxCost ? [[key, value, cost], ...others()] : others();
    } else if (name === "object") {
      expect(cache.object(key)).toBe(found?.[1] ?? null);
      if (found) entries = [found, ...others()];
    } else if (name === "contains") {
      expect(cache.contains(key)).toBe(found !== undefined);
    } else if (name === "remove" || name === "take") {
      expect(cache[name](key)).toBe(name === "take" ? (found?.[1] ?? null) : found !== undefined);
      entries = others();
    } else if (name === "keys") {
      expect(cache.keys().sort()).toEqual(entries.map((entry) => entry[0]).sort());
    } else if (name === "setMaxCost") {
      cache.setMaxCost((maxCost = a + b));
      while (total() > maxCost) entries.pop();
    } else {
      cache.clear();
      entries = [];
    }
    expect(inspect(cache)).toEqual({ size: entries.length, items: entries });
    expect([cache.totalCost(), cache.maxCost()]).toEqual([total(), maxCost]);
    afterEach?.([cache]);
  });
}

export const RING_CALLS = calls(
  ...(["append", "append", "append", "append", "prepend", "insert", "insert", "entry", "at"] as const),
  ...(["takeFirst", "takeLast", "first", "last", "setCapacity", "normalizeIndexes"] as const),
  ...(["clear", "assign", "swap", "equals"] as const),
);

class RingModel {
  constructor(
    public capacity: number,
    public first = 0,
    public items: number[] = [],
  ) {}

  copy(): RingModel {
    return new RingModel(this.capacity, this.first, [...this.items]);
  }

  append(value: number): void {
    if (this.capacity === 0) return;
    this.items.push(value);
    this.keepLast();
  }

  prepend(value: number): void {
    if (this.capacity === 0) return;
    this.items = [value, ...this.items].slice(0, this.capacity);
    this.first--;
  }

  insert(index: number, value: number): void {
    const nth = index - this.first;
    if (this.capacity === 0) return;
    if (nth === -1) this.prepend(value);
    else if (nth === this.items.length) this.append(value);
    else if (nth in this.items) this.items[nth] = value;
    else [this.first, this.items] = [index, [value]];
  }

  keepLast(): void {
    this.first += this.items.splice(0, Math.max(0, this.items.length - this.capacity)).length;
  }
}

export function runRingCalls(
  program: CallsOf<typeof RING_CALLS>,
  afterEach?: (caches: QContiguousCache<number, never>[]) => void,
): void {
  const models = [1, 3, 5].map((capacity) => new RingModel(capacity));
  const rings = models.map(({ capacity }) => new QContiguousCache(int, capacity));
  program.forEach(([name, a, b, target], value) => {
    const [ring, model, peer] = [rings[target], models[target], b % 3];
    const index = model.first + a - 3;
    const held = model.items[index - model.first] as number | undefined;
    const usable = model.first >= 0 && index >= 0;
    const refuses = (call: () => unknown): void => expect(call).toThrow(OutOfRangeError);
    switch (name) {
      case "append":
      case "prepend":
        ring[name](value);
        model[name](value);
        break;
      case "insert":
        if (!usable) return refuses(() => ring.insert(index, value));
        ring.insert(index, value);
        model.insert(index, value);
        break;
      case "entry":
        if (!usable || model.capacity === 0) return refuses(() => ring.entry(index));
        ring.entry(index).value += value;
        model.insert(index, (held ?? 0) + value);
        break;
      case "at":
        expect(ring.containsIndex(index)).toBe(held !== undefined);
        if (!usable || held === undefined) return refuses(() => ring.at(index));
        expect(ring.at(index)).toBe(held);
        break;
      case "first":
      case "last":
      case "takeFirst":
      case "takeLast":
        if (model.items.length === 0) return refuses(() => ring[name]());
        expect(ring[name]()).toBe(model.items.at(/first/i.test(name) ? 0 : -1));
        if (name === "takeLast") model.items.pop();
        if (name === "takeFirst") [model.first, model.items] = [model.first + 1, model.items.slice(1)];
        break;
      case "setCapacity":
        ring.setCapacity((model.capacity = a));
        model.keepLast();
        break;
      case "normalizeIndexes":
        ring.normalizeIndexes();
        model.first = model.capacity && (model.first + 1000 * model.capacity) % model.capacity;
        break;
      case "clear":
        ring.clear();
        models[target] = new RingModel(model.capacity);
        break;
      case "assign":
        ring.assign(rings[peer]);
        models[target] = models[peer].copy();
        break;
      case "swap":
        ring.swap(rings[peer]);
        [models[target], models[peer]] = [models[peer], model];
        break;
      case "equals":
        expect(ring.equals(rings[peer])).toBe(JSON.stringify(model) === JSON.stringify(models[peer]));
    }
    rings.forEach((each, nth) => {
      const { capacity, first, items } = models[nth];
      const ref = rings.filter((other) => other.isSharedWith(each)).length;
      expect(inspect(each)).toEqual({ ref, size: items.length, capacity, items });
      expect([each.firstIndex(), each.lastIndex()]).toEqual([first, first + items.length - 1]);
    });
    afterEach?.(rings);
  });
}
