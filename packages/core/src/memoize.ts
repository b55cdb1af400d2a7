interface Answers<Key, Value> {
  readonly has: (key: Key) => boolean;
  readonly get: (key: Key) => Value | undefined;
  readonly set: (key: Key, value: Value) => unknown;
}

function keepingIn<Key, Value>(answers: Answers<Key, Value>, workOut: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    if (!answers.has(key)) answers.set(key, workOut(key));
    return answers.get(key) as Value;
  };
}

/** Works out the answer for each key once. */
export function memoize<Key, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  return keepingIn(new Map<Key, Value>(), workOut);
}

/** The same for objects, whose answers go when they do. */
export function memoizeWeakly<Key extends object, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  return keepingIn(new WeakMap<Key, Value>(), workOut);
}

/** Works out a value when it is first asked for. */
export function lazy<Value>(workOut: () => Value): () => Value {
  let known: { readonly value: Value } | undefined;
  return () => (known ??= { value: workOut() }).value;
}

/** Keeps the answer for the latest key alone, for those who ask about one large text in turn. */
export function memoizeLatest<Key, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  let latest: { readonly key: Key; readonly value: Value } | undefined;
  return (key) => {
    if (!latest || latest.key !== key) latest = { key, value: workOut(key) };
    return latest.value;
  };
}
