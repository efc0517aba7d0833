const isUnsupported = ({ code }) => code.startsWith('unsupported-');

/** Whether a document was built to the end with nothing unsupported. */
export const isSupported = ({ failure, diagnostics }) => !failure && !diagnostics.some(isUnsupported);

/** The diagnostics by the number of documents that they touch, each with its first place. */
export function rank(results, keyOf) {
  const groups = new Map();
  for (const { name, diagnostics } of results) {
    for (const diagnostic of diagnostics) {
      const key = keyOf(diagnostic);
      if (key === undefined) continue;
      if (!groups.has(key)) groups.set(key, { key, first: diagnostic, names: new Set() });
      groups.get(key).names.add(name);
    }
  }
  return [...groups.values()].sort((a, b) => b.names.size - a.names.size || a.key.localeCompare(b.key));
}

function table(title, groups) {
  const rows = groups.map(({ key, names, first }) => {
    const examples = [...names].slice(0, 4).join(' ');
    return `${String(names.size).padStart(5)}  ${key}  [${examples}]  ${first.file}:${first.line}`;
  });
  return rows.length > 0 ? ['', title, ...rows] : [];
}

export function summary(results) {
  const supported = results.filter(isSupported).length;
  const failures = results.filter(({ failure }) => failure);
  const withErrors = results.filter(({ diagnostics }) => diagnostics.some((d) => d.severity === 'error'));
  const share = ((100 * supported) / (results.length || 1)).toFixed(1);
  const withoutCount = (message) => message.replace(/ \(\d+ \w+\)$/, '');
  return [
    `${supported} of ${results.length} documents (${share}%) have no unsupported- diagnostic`,
    `${failures.length} crashed or hung; ${withErrors.length} have errors`,
    ...failures.map(({ name, failure }) => `  ${name}: ${failure}`),
    ...table(
      'Unsupported, by documents:',
      rank(results, (d) => (isUnsupported(d) ? withoutCount(d.message) : undefined)),
    ),
    ...table(
      'Other diagnostics, by documents:',
      rank(results, (d) => (isUnsupported(d) ? undefined : `${d.severity} ${d.code}`)),
    ),
  ].join('\n');
}
