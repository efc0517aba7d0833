import type { Scoped } from '../../read/tex/save-stack.js';
import type { Typesetter } from './typesetter.js';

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

/** TeX's original fonts lack these. */
const T1_LIGATURES: Readonly<Record<string, string>> = { '<<': '«', '>>': '»', ',,': '„' };

export const fontEncoding = (doc: Typesetter): Scoped<string> => doc.scoped('OT1');

/** In formal text, `<<` is an operator. */
function hasT1Ligatures(doc: Typesetter): boolean {
  const isFormal = doc.out.codeVariant.value || doc.out.closest((node) => node.type === 'code');
  return !isFormal && /^(T1|T2[ABC]|LY1|TU)$/.test(doc.state(fontEncoding).value);
}

/** The dashes and quotes that TeX's text fonts make. */
export function applyLigatures(doc: Typesetter, text: string): string {
  return text.replace(
    /---?|``?|''?|[!?]`|<<|>>|,,/g,
    (sequence) =>
      LIGATURES[sequence] ?? (hasT1Ligatures(doc) ? T1_LIGATURES[sequence] : undefined) ?? sequence,
  );
}
