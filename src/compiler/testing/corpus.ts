// Programs that must behave exactly as TypeScript's own output does.

type Corpus = Readonly<Record<string, string>>;

const RESOURCES = `
  const open = (name: string) => ({ [Symbol.dispose]() { log("close", name); } });
  const openAsync = (name: string) => ({ async [Symbol.asyncDispose]() { await 0; log("close", name); } });
  const faulty = (name: string) => ({ [Symbol.dispose]() { throw new Error(name); } });`;

/** Programs that log something and end normally. */
export const FINISHING: Corpus = {
  recursion: `function fib(n: number): number { return n < 2 ? n : fib(n - 1) + fib(n - 2); } log(fib(10));`,
  closures: `const make = (n = 0) => () => ++n; const a = make(), b = make(5); log(a(), a(), b());`,
  equalities: `const all = [0, "0", null, undefined, NaN, {}, [], { valueOf: () => (log("valueOf"), 0) }];
    for (const a of all) for (const b of all) log(a == b, a != b, a === b, a !== b);`,
  "equalities among other syntax": `let a: any = {}, b: any = {}, c; const n = (x) => (log(x), x);
    log((0, a) /* == */ ==/* != */(b), a! == b!, a as Array<1>!==<1>b, a == b == c, c === (a != b), n(a)===n(b), (c = a) == c++);
    function* g() { return(a)==(yield)?1:2 } log([...g()], await a == await b, (() => a != b)(), a == b as boolean)
    a == b`,
  hoisting: `log(f(), v); var v = 1; function f() { return g(); function g() { return w; } var w = 2; }`,
  "block functions": `function f() { return 1; } { log(f()); function f() { return 2; } } log(f());`,
  "var beside a parameter": `function f(a, g = () => a) { var a; log(a); a = 2; return [a, g()]; } log(f(1));`,
  "function hiding a parameter": `function f(a) { return typeof a; function a() {} } log(f(1));`,
  "parameter defaults": `let n = 0; function f(a = n++, b = a++, c = () => b++) { c(); return [a, b]; } log(f(), f(), n);`,
  "arguments object": `function f() { return arguments.length; } log(f(), f(undefined), f(...[]), f(1, ...[2, 3]));`,
  "function names": `const a = () => {}, b = function () {}; let c, d; c = class {}; d ??= () => 1;
    const { e = () => {} } = {}; const o = { f: () => {} }; log([a, b, c, d, e, o.f].map((x) => x.name));`,
  "function lengths": `function f(this: void, a, b?: number, c = 1) {} log(f.length, ((...r) => r).length);`,
  "named function expression": `let f = 1; const g = function f(n) { return n ? f(n - 1) : typeof f; }; log(g(2), f);`,
  directives: `"use strict"; function f() { "use strict"\n return this } log(f());`,
  overloads: `function f(a: string): 1; function f(a: number): 2; function f(a: unknown) { return a; } log(f(3));`,
  "arrow bodies": `const o = () => ({ a: 1 }), s = () => (1, 2), c = (a) => (b) => a + b; log(o(), s(), c(1)(2));`,
  "arrow signatures over lines": `const f = async <T,>(a: T): Promise<
    T> => a; function g() { return <T,>
    (a: T) => a; } log(await f(1), g()(2));`,
  "this of a call": `const o = { f() { return this === o; } }; log(o.f(), (o.f)(), (o.f as any)(), o.f!(), (0, o.f)());`,
  "order of evaluation": `const n = (x) => (log(x), x); const o = { get f() { log("get"); return n; } }; o.f(n(1), n(2));`,
  "new without arguments": `class A<T> { n = arguments0(); } function arguments0() { return 1; }
    function B() { return A; } log(new A, new A<string>, new (A), new new B()(), (new A).n);`,
  "new.target": `function F() { log(new.target === F); } F(); new F();`,
  "trailing commas and comments": `log(1, /* ) */ 2, /* ( */); log(/* nothing */); log(3 // )\n) // end`,
  "class fields": `class A { a = 1; b = this.a + 1; c?: number; d!: string; static s = A.name; #p = 3;
    ["k" + 1]? = 4; f = () => this.#p; static K = class {}; } const a = new A(); log(a, a.f(), A.s, A.K.name);`,
  "static blocks": `class A { static n = 1; static { var v = 2; let w = 3; this.n += v + w; } static {} } log(A.n, typeof v);`,
  accessors: `class A { #v = 1; get v(): number { return this.#v; } set v(x) { this.#v = x * 2; }
    static has(o) { return #v in o; } #m() { return 1; } m() { return this.#m(); } }
    const a = new A(); a.v++; log(a.v, A.has(a), a.m());`,
  "parameter properties": `class A { z = 0; constructor(public a: number, private readonly b = 2, c?: 3) { log(this.a); } }
    class B extends A { y = 1; constructor(protected d: string) { log("first"); super(1); log(this.d); } } log(new B("d"));`,
  "super in an arrow": `class A {} class B extends A { constructor() { const up = () => super(); log(up() === this); } } new B();`,
  "constructor returning an object": `class A extends null { constructor() { return { a: 1 }; } } log(new A());`,
  "super members": `class A { m() { return 1; } static s() { return 2; } }
    class B extends A { override m() { return super.m() + 1; } static s() { return super.s() + 1; } } log(new B().m(), B.s());`,
  "abstract classes": `interface I<T> { a: T } abstract class A<T> implements I<T>, Object { abstract a: T; abstract m(): void;
    declare d: number; [key: string]: unknown; protected static readonly s = 1; o?(): void; p?() { return 1; } }
    class B extends A<number> implements I<number>{ a = 1; m() {} } log(new B(), new B().p());`,
  "fields without semicolons": `class A { a = 1\n private ["b"] = 2\n e\n public c() {}\n d: number\n *f() {} } log(new A());`,
  "members named like modifiers": `class A { readonly = 1; private override = 2; public() { return 3; } } log(new A(), new A().public());`,
  "object methods": `const o = { n: 1, get d() { return this.n * 2; }, set d(v) { this.n = v; }, *g<T>() { yield this.n; },
    ["a" + 1]() { return super.toString(); } }; o.d = 4; log(o.d, [...o.g()], o.a1());`,
  generics: `function id<const T extends object = {}>(x: T): T { return x; } const f = id<number[]>;
    log(id<Array<Array<1>>>([]), f([1]), id?.<1>(1), 1 < 2, new Map<string, Set<1>>());`,
  casts: `let a = <number>1, b!: number; (a as number)++; (<any>b) = 2; a!++; [b as any] = [5];
    <any>{ f() { log("cast"); } }.f(); log(a, b, { a } satisfies object, 1 + a++ as number, "a"!in { a }, [1] as const);`,
  "type declarations": `type A = 1; interface B {} declare const c: 1; declare function d(): void; declare class E {}
    declare enum F {} namespace G { export type H = 1; } declare global { var i: 1; } if (false) type J = 1;
    log(typeof c, typeof G, typeof E);`,
  enums: `enum A { X, Y = 5, Z, "a-b", W = Y | Z, L = "abc".length, default = 9 } const enum S { A = "a", B = A, C = \`c\` }
    enum Empty {} log(A, S.B, S.C, Empty);`,
  "enums in scopes": `const E = 1; { enum E { A } log(E); } { enum E { B, E } log(E); } log(E);`,
  "merged enums": `enum E { A = 1 } enum E { B = A + 1, C = E.B * 2 } log(E);`,
  destructuring: `const { a, b: [c = 3, , ...d] = [], ["e"]: e = a, ...f } = { a: 1, b: [undefined, 1, 2], g: 7 }; log(a, c, d, e, f);`,
  "destructuring assignment": `let a = 1, b = 2; const o = {}; [a, b] = [b, a]; log(({ a, x: o.x = b++ } = { a: 9 }), a, b, o);`,
  "assignment operators": `let a = 2, b = null; log(a **= 2, a >>= 1, b ??= 1, b ||= 5, b &&= 7, a++, --a, typeof++a, a = b = 0);`,
  "optional chains": `const o: any = { f() { return this; } }, u: any = undefined; let n = 0;
    log(u?.f(n++).x.y(), o?.f().g?.(n++), o.f?.().f() === o, u?.[n++], u?.a!.b(), delete u?.[n++].x, n);`,
  "assignments inside a callee": `const rows = [[], [], [], [[1]], { x: 1 }]; let i = 0, c; rows[i++].push(i); rows[i++].x = i;
    delete rows[i++].x; const [[a]] = rows[i++]; rows[i++].x++; (c ??= []).push(1); log(rows, a, c, i);`,
  "a skipped assignment to a later variable": `const o = { f() {} }; (o || (later = o)).f(); let later; log(later);`,
  "tagged templates": `const tag = (s, ...v) => [s.raw, v]; const site = () => ((s) => s)\`a\${1}\`; let n = 0;
    log(tag\`\${n++}\\n\${n, 5}\`, tag<1>\`x\`, site() === site(), \`\${\`\${n}\`}\`);`,
  generators: `function* g() { try { let x = yield 1; x += yield* [x, 3]; log(yield); } finally { log("end"); } }
    const i = g(); log(i.next(), i.next(2), i.next(), i.next(), i.return(7));`,
  "async order": `async function f(n) { log(n); await n; log(n + 1); return n; } const p = Promise.all([f(1), f(10)]);
    Promise.resolve().then(() => log("tick")); log(await p);`,
  "for await": `async function* g() { yield 1; yield 2; } for await (const x of g()) log(x);`,
  labels: `a: b: for (let i = 0; i < 3; i++) { c: for (const j of [0, 1]) { if (j) continue a; if (i > 1) break b; log(i, j); } }
    d: { let x = 1; if (x) break d; log("no"); } e: if (true) { break e; } f: switch (1) { case 1: let y; break f; }`,
  switch: `let x = 1; for (const n of [1, 2, 3]) switch (x + n - 1) { case 1: let x = 5; log(x); case 2: log("two"); break; default: log(f()); function f() { return n; } }`,
  "bodies without braces": `let n = 0; if (n) log(1); else if (!n) if (n) log(2); else log(3); while (n < 2) n++; do n++; while (n < 5) log(n)
    for (;;) break; for (; n < 7; n++); if (n); else; log(n)`,
  "no semicolons": `let a = 1\nlet b = a\n++b\nconst f = () => a\n;[a, b] = [b, a]\ntype T = 1\n;(log)(a, b, f())
    function g() { return\n1 }\nlog(g())\nlet c\nlog(c)`,
  "no spaces": `function f(a){if(a)return(a=2);else{throw[a]}}for(const[x]of[[1]])log(f(x));try{f(0)}catch([e]){log(e)}{}{let z}`,
  "bindings for each turn": `const fs = []; for (let i = 0, j = 9; i < 3; i++) fs.push(() => (i += 10) + j);
    for (let k = 0; k < 2;) { fs.push(() => k++); k++; } log(fs.map((f) => f()), fs[0]());`,
  "loop targets": `let k; const o = {}; for (k in { a: 1 }) log(k); for (o.p of [1]); for ([k, o.q] of [[2, 3]]); for (var v of [4]);
    for (var i = 0, n; i < 2; i++); for (k = 0; k < 1; k++); log(k, o, v, i, n);`,
  "a body hiding the loop variable": `for (const x of [1]) { let x = 2; log(x); } for (let i = 0; i < 1; i++) { const i = 5; log(i); }`,
  "closing an iterator": `const it = { [Symbol.iterator]: () => ({ next: () => ({}), return() { log("closed"); return {}; } }) };
    for (const x of it) break; const [a] = it;`,
  exceptions: `function f() { try { throw 1, 2; } catch (e: unknown) { log(e); return 3; } finally { log(4); } }
    function g() { try { return 1; } finally { return 2; } } try { throw {}; } catch ({ m = f() }) { log(m, g()); } try { f.x.y; } catch { log(5); }`,
  "regular expressions and division": `let a = 4, g = 2; log(a++ / 2 / g, /[/]\\/(?<x>a)/g.test("//a"), 1_000, 2n ** 3n);`,
  "a deep recursion": `const down = (n) => (n ? 1 + down(n - 1) : 0); log(down(2000));`,
  imports: `import name, { twice as double, answer, type T } from "library"; import * as all from "library";
    import type { U } from "nowhere"; import { V } from "nowhere"; let v: V; log(name, double(answer), all.answer, { answer });`,
  exports: `export const a = 1; export function f() { return a; } export abstract class C {} export enum E { A } export type T = 1;
    export interface I {} export { a as b }; export {}; export default log(f(), C.name, E.A)`,
  "a default export with a name": `log(f()); export default function f() { return 1; }`,
  "a default class": `export default class { static { log(1); } }\n(log)(2)`,
  using: `${RESOURCES} { using a = open("a"), n = null, b = open("b"); using c = undefined; log("body"); } log("after");`,
  "using at the top level": `${RESOURCES} using a = open("a"); log(f()); function f() { return typeof a; }`,
  "using and jumps": `${RESOURCES} function f() { for (let i = 0; ; i++) { using a = open("a" + i); if (!i) continue; return log("return"); } } f();`,
  "using in loop heads": `${RESOURCES} for (using a of [open("a"), null, open("b")]) log("turn");
    let n = 0; for (using c = open("c"); n < 2; n++) log(n);`,
  "using in a generator": `${RESOURCES} function* g() { using a = open("a"); yield 1; } for (const x of g()) break;`,
  "using with errors": `${RESOURCES} try { using a = faulty("a"), b = open("b"), c = faulty("c"); throw undefined; }
    catch (e) { log(e.name, e.error, e.suppressed.error, e.suppressed.suppressed); }`,
  "using what is not disposable": `${RESOURCES} try { using a = open("a"), b = {}; log("no"); } catch (e) { log(e.name); }
    try { using c = 1; } catch (e) { log(e.name); }`,
  "using reads the method once": `const r = { [Symbol.dispose]() { log(this === r); } }; { using a = r; r[Symbol.dispose] = null; }`,
  "await using": `${RESOURCES} async function f() { await using a = openAsync("a"), b = open("b"); using c = open("c"); return 1; }
    log(await f()); for (await using d of [openAsync("d")]) log("turn"); await using e = openAsync("e");`,
  "await using of null still awaits": `async function f() { { await using a = null; } log("after"); } const p = f(); log("before"); await p;`,
  "await using with a rejection": `try { await using a = { [Symbol.asyncDispose]: () => Promise.reject(1) }; throw 2; }
    catch (e) { log(e.error, e.suppressed); }`,
};

/** Programs that end in an error, whose words must not change. */
export const FAILING: Corpus = {
  "a quoted equality": `const a = {}, b = {}; ((a == b) as any).nothing();`,
  "an equality taken apart": `const a = {}, b = {}; const [c] = (a == b) as any;`,
  "a missing method": `const h = {}; h.foo();`,
  "a missing method with arguments": `const h = {}; h.foo(1, 2);`,
  "a missing method with a spread": `const h = {}; h.foo(...[1]);`,
  "a missing method in a chain": `const h = { f: () => h }; h.f().f(1)?.foo();`,
  "a missing constructor": `const h = {}; new h.Foo;`,
  "a missing tag": "const h = {}; h.foo`${1}`;",
  "an update in the callee": `const rows = [{}]; let i = 0; rows[i++].foo();`,
  "an assignment in the callee": `let a; (a = {}).foo();`,
  "a property of null": `const a = null; a.x;`,
  "spreading undefined": `let items; log(...items);`,
  "spreading a number": `const n = 1; log(...n);`,
  "spreading into an array": `const rows = [1]; let i = 0; [...rows[i++]];`,
  "iterating a number": `const rows = [1]; let i = 0; for (const x of rows[i++]);`,
  "iterating a call": `const f = () => 1; for (const x of f());`,
  "destructuring undefined": `const queue = []; let head = 0; const { a } = queue[head++];`,
  "destructuring undefined in an assignment": `const o = {}; let a; ({ a } = o.missing);`,
  "destructuring a parameter": `function f({ a }) {} f();`,
  "assigning a constant": `const a = 1; a = 2;`,
  "reading too early": `const a = 1; { log(a); let a = 2; }`,
  "assigning too early": `a = 1; let a;`,
  "a class used too early": `new A(); class A {}`,
  "this before super": `class A extends Object { constructor() { this.a = 1; super(); } } new A();`,
  "no call of super": `class A extends Object { constructor() {} } new A();`,
  "a frozen object": `Object.freeze({ a: 1 }).a++;`,
  "an endless recursion": `function f() { f(); } f();`,
  "a thrown value": `throw { code: 1 };`,
  "a rejection": `await Promise.reject(new RangeError("no"));`,
};
