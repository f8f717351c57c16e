// Static scopes: which declaration a name refers to, and where its variable lives.

import type { Scope, Variable } from "../program.ts";

/** A declared name. Functions, classes, enums and imports have no `variable`, but still hide outer names. */
export interface Binding {
  readonly name: string;
  /** The offset of the function, field or static block that declares it; -1 for the module. */
  readonly owner: number;
  readonly variable?: { readonly id: number; readonly scope: number; readonly slot: number };
  /** Set while in a parameter list or the like, which runs before the variable's frame exists. */
  readonly frameless?: boolean;
  used?: boolean;
  assignedByClosure?: boolean;
  /** For an enum, the members that its declarations so far have named. */
  members?: string[];
}

export interface ScopeTables {
  readonly scopes: (Scope & { readonly variables: number[] })[];
  readonly variables: Variable[];
}

export class Environment {
  /** Its id in `Program.scopes`. A block gets one only with its first variable. */
  scope: number | undefined;
  readonly owner: number;
  readonly #tables: ScopeTables;
  readonly #parent: Environment | undefined;
  readonly #bindings = new Map<string, Binding>();

  private constructor(tables: ScopeTables, parent: Environment | undefined, owner: number) {
    this.#tables = tables;
    this.#parent = parent;
    this.owner = owner;
  }

  static module(tables: ScopeTables): Environment {
    const environment = new Environment(tables, undefined, -1);
    environment.#register("module", "");
    return environment;
  }

  function(name: string, offset: number): Environment {
    const environment = this.block(offset);
    environment.#register("function", name);
    return environment;
  }

  block(owner: number = this.owner): Environment {
    return new Environment(this.#tables, this, owner);
  }

  /** The names declared so far, as the code sees them that runs before this scope is entered. */
  beforeEntry(): Environment {
    const view = new Environment(this.#tables, this.#parent, this.owner);
    for (const [name, binding] of this.#bindings) view.#bindings.set(name, { ...binding, frameless: true });
    return view;
  }

  declareName(name: string): Binding {
    const binding: Binding = { name, owner: this.owner };
    this.#bindings.set(name, binding);
    return binding;
  }

  /** Declaring a name again, as `var` may, gives the same variable. */
  declareVariable(name: string): Binding {
    const known = this.#bindings.get(name);
    if (known) return known;
    const scope = this.scope ?? this.#register("block", "");
    const id = this.#tables.variables.push({ name }) - 1;
    const slot = this.#tables.scopes[scope].variables.push(id) - 1;
    const binding: Binding = { name, owner: this.owner, variable: { id, scope, slot } };
    this.#bindings.set(name, binding);
    return binding;
  }

  resolve(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.#parent?.resolve(name);
  }

  #register(kind: Scope["kind"], name: string): number {
    this.scope = this.#tables.scopes.push({ kind, name, variables: [] }) - 1;
    return this.scope;
  }
}
