export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

export function unique<V>(values: Iterable<V>): V[] {
  return [...new Set(values)];
}

/** The values that share the highest score. */
export function best<V>(values: readonly V[], score: (value: V) => number): V[] {
  const scores = values.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return values.filter((_, index) => scores[index] === top);
}

/** A score in which each merit outweighs all that follow it. */
export function ranking(merits: readonly boolean[]): number {
  return merits.reduce((score, holds) => score * 2 + Number(holds), 0);
}

/** Remembers a function's result for each object that it is asked about. */
export function memoised<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Cuts a list wherever `keyOf` changes. */
export function neighbours<T, K>(items: readonly T[], keyOf: (item: T) => K): [K, T[]][] {
  const groups: [K, T[]][] = [];
  for (const item of items) {
    const [key, last] = [keyOf(item), groups.at(-1)];
    if (last && last[0] === key) last[1].push(item);
    else groups.push([key, [item]]);
  }
  return groups;
}

/** A value that is made when it is first asked for, since most runs read no entry. */
export function lazy<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export const indicesBetween = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
