/** For each type-aware rule, code that breaks it, and like code that does not. */
export const TYPED_SAMPLES = {
  "await-thenable": ["await 1;", "await Promise.resolve();"],
  "no-array-delete": ["delete list[0];", "delete bag.a;"],
  "no-base-to-string": ["String(bag);", "String(new Date());"],
  "no-confusing-void-expression": ["use(use());", "use(() => use());"],
  "no-deprecated": ["text.substr(1);", "text.slice(1);"],
  "no-duplicate-type-constituents": ["type A = 1 | 1;", "type A = 1 | 2;"],
  "no-floating-promises": ["later();", "void later();"],
  "no-for-in-array": ["for (const key in list) use(key);", "for (const key in bag) use(key);"],
  "no-generated-empty-object-type": ["type A = Omit<{ b: 1 }, 'b'>;", "type A = Omit<{ b: 1; c: 1 }, 'b'>;"],
  "no-implied-eval": ["setTimeout(text, 1);", "setTimeout(use, 1);"],
  "no-misused-promises": ["list.forEach(later);", "list.map(later);"],
  "no-misused-spread": ["use({ ...list });", "use([...list]);"],
  "no-mixed-enums": ["enum A { b = 1, c = 'c' }", "enum A { b = 1, c = 2 }"],
  "no-redundant-type-constituents": ["type A = string | 'b';", "type A = number | 'b';"],
  "no-unnecessary-boolean-literal-compare": ["use(flag === true);", "use(bag.a === 1);"],
  "no-unnecessary-condition": ["use(text  ?.length);", "use(bag.a?.toFixed()); while (true) if (flag) break;"],
  "no-unnecessary-template-expression": ["use(`${text}`);", "use(`${text}!`);"],
  "no-unnecessary-type-arguments": ["type A<B = 1> = B[]; type C = A<1>;", "type A<B = 1> = B[]; type C = A<2>;"],
  "no-unnecessary-type-assertion": ["use(text!);", "const a = bag.a! + 1;"],
  "no-unnecessary-type-conversion": ["use(String(text));", "use(String(flag));"],
  "no-unnecessary-type-parameters": ["function f<A>(a: A): void { use(a); }", "function f<A>(a: A): A { return a; }"],
  "no-unsafe-argument": ["text.at(loose);", "use(loose);"],
  "no-unsafe-assignment": ["const a = loose;", "const a: unknown = loose;"],
  "no-unsafe-call": ["loose();", "use();"],
  "no-unsafe-class-instance-assignment": [
    "class A { b = 1; } const a: A = { b: 1 };",
    "class A { b = 1; } const a: A = new A();",
  ],
  "no-unsafe-enum-assignment": ["enum A { b } const a: A = list.length;", "enum A { b } const a: A = A.b;"],
  "no-unsafe-enum-comparison": [
    "enum A { b, c } const f = (a: A) => a === 0;",
    "enum A { b, c } const f = (a: A) => a === A.b;",
  ],
  "no-unsafe-member-access": ["use(loose.a);", "use(bag.a);"],
  "no-unsafe-return": ["const f = (): string => loose;", "const f = (): unknown => loose;"],
  "no-unsafe-unary-minus": ["use(-text);", "use(-list.length);"],
  "no-useless-default-assignment": ["const { length = 1 } = list;", "const { a = 1 } = bag;"],
  "only-throw-error": ["if (flag) throw text.at(0);", "if (flag) throw new Error(text);"],
  "prefer-find": ["use(list.filter(Boolean)[0]);", "use(list.filter(Boolean)[1]);"],
  "prefer-includes": ["use(list.indexOf(1) !== -1);", "use(list.indexOf(1) !== 0);"],
  "prefer-promise-reject-errors": ["void Promise.reject(text);", "void Promise.reject(); void Promise.reject(loose);"],
  "prefer-reduce-type-parameter": [
    "list.reduce((a, b) => [...a, b], [] as number[]);",
    "list.reduce<number[]>((a, b) => [...a, b], []);",
  ],
  "prefer-return-this-type": ["class A { b(): A { return this; } }", "class A { b(): this { return this; } }"],
  "prefer-string-starts-ends-with": ["use(text.indexOf('ab') === 0);", "use(text[0] === 'a');"],
  "related-getter-setter-pairs": [
    "interface A { get b(): string; set b(c: number) }",
    "interface A { get b(): string; set b(c: unknown) }",
  ],
  "require-array-sort-compare": ["list.sort();", "[text].sort();"],
  "restrict-plus-operands": ["use(text + flag);", "use(text + 1);"],
  "restrict-template-expressions": ["use(`${list}!`);", "use(`${flag} ${list.length}`);"],
  "return-await": [
    "async function f() { try { return later(); } catch { use(); } }",
    "async function f() { return later(); }",
  ],
  "unbound-method": ["use(new Date().getDay);", "class A { static b() { return this; } } use(A.b);"],
  "use-unknown-in-catch-callback-variable": ["later().catch((a: Error) => a);", "later().catch((a: unknown) => a);"],
};

/** What the type-aware samples may use. */
export const GLOBALS = `declare const text: string, flag: boolean, list: number[], bag: { a?: number }, loose: any;
declare function use(...values: unknown[]): void;
declare function later(): Promise<void>;
`;
