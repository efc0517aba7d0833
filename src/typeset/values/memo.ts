/** The function, worked out once for each argument. Beyond `most` results, it starts afresh. */
export function memo<K, V>(compute: (key: K) => V, most = Number.POSITIVE_INFINITY): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= most) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key) as V;
  };
}
