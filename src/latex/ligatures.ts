const LIGATURES: Readonly<Record<string, string>> = {
  '---': '—',
  '--': '–',
  '``': '“',
  "''": '”',
  '`': '‘',
  "'": '’',
  '!`': '¡',
  '?`': '¿',
};

/** The dashes and quotes that TeX's text fonts make. */
export function applyLigatures(text: string): string {
  return text.replace(/---?|``?|''?|[!?]`/g, (sequence) => LIGATURES[sequence] ?? sequence);
}
