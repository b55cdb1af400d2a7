// Whoever gets a value from one of these rests on what the disk was asked for it, and not only the first.
import { type Answer, recordInto, restOn } from "./project/answers.js";

interface Keeper<Key, Value> {
  readonly get: (key: Key) => Value | undefined;
  readonly set: (key: Key, value: Value) => unknown;
}

/** Works out a value when it is first asked for. */
export function lazy<Value>(workOut: () => Value): () => Value {
  const answers = new Set<Answer>();
  let known: { readonly value: Value } | undefined;
  return () => {
    try {
      return (known ??= { value: recordInto(answers, workOut) }).value;
    } finally {
      restOn(answers);
    }
  };
}

function keepingIn<Key, Value>(kept: Keeper<Key, () => Value>, workOut: (key: Key) => Value): (key: Key) => Value {
  function keep(key: Key): () => Value {
    const value = lazy(() => workOut(key));
    kept.set(key, value);
    return value;
  }
  return (key) => (kept.get(key) ?? keep(key))();
}

/** Works out the value for each key once. */
export function memoize<Key, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  return keepingIn(new Map<Key, () => Value>(), workOut);
}

/** The same for objects, whose values go when they do. */
export function memoizeWeakly<Key extends object, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  return keepingIn(new WeakMap<Key, () => Value>(), workOut);
}

/** Keeps the value for the latest key alone, for those who ask about one large text in turn. */
export function memoizeLatest<Key, Value>(
  workOut: (key: Key) => Value,
  isSame: (one: Key, other: Key) => boolean = Object.is,
): (key: Key) => Value {
  let latest: { readonly key: Key; readonly value: () => Value } | undefined;
  return (key) => {
    if (!latest || !isSame(latest.key, key)) latest = { key, value: lazy(() => workOut(key)) };
    return latest.value();
  };
}

/** Finds an item for a verdict to which any that passes is as good as another. It then rests on that one alone. */
export function findAny<Item>(items: Iterable<Item>, passes: (item: Item) => boolean): Item | undefined {
  const inVain: Set<Answer>[] = [];
  for (const item of items) {
    const answers = new Set<Answer>();
    if (recordInto(answers, () => passes(item))) {
      restOn(answers);
      return item;
    }
    inVain.push(answers);
  }
  inVain.forEach(restOn);
  return undefined;
}
