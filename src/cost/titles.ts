import type { Account } from "./ledger.ts";

const nameOf = ({ name, type }: Account): string => name ?? `unnamed ${type.split("<", 1)[0]}`;

/** What to call each of `shown`. Where several of `all` have one name, they are numbered in the order of their making. */
export function titlesOf(shown: readonly Account[], all: readonly Account[]): string[] {
  const namesakes = new Map(shown.map((account) => [nameOf(account), [] as Account[]]));
  for (const account of all) namesakes.get(nameOf(account))?.push(account);
  return shown.map((account) => {
    const name = nameOf(account);
    const group = namesakes.get(name) ?? [];
    return group.length > 1 ? `${name} #${group.indexOf(account) + 1}` : name;
  });
}
