// What the characters of TeX's fonts say, for the text that lies over their outlines.

const GREEK_CAPITALS = 'ΓΔΘΛΞΠΣΥΦΨΩ';
const TEXT = [
  ...GREEK_CAPITALS,
  'ff',
  'fi',
  'fl',
  'ffi',
  'ffl',
  ...'ij\u0300\u0301\u030c\u0306\u0304\u030a\u0327ßæœøÆŒØ',
];
const TEXT_PUNCTUATION: Readonly<Record<number, string>> = {
  34: '”',
  39: '’',
  60: '¡',
  62: '¿',
  92: '“',
  94: '\u0302',
  95: '\u0307',
  96: '‘',
  123: '–',
  124: '—',
  125: '\u030b',
  126: '\u0303',
  127: '\u0308',
};
const MATH_ITALIC = `${GREEK_CAPITALS}αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁  ▹◃0123456789.,</>⋆∂ABCDEFGHIJKLMNOPQRSTUVWXYZ♭♮♯⌣⌢ℓabcdefghijklmnopqrstuvwxyzıȷ℘  `;
const SYMBOLS =
  '−⋅×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘∙≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338 ∀∃¬∅ℜℑ⊤⊥ℵABCDEFGHIJKLMNOPQRSTUVWXYZ∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√⨿∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠';

/** Nothing for the pieces of large delimiters and for the AMS's symbols. Accents are combining characters. */
export function unicodeOf(font: string, code: number): string {
  const ascii = String.fromCharCode(code);
  if (font.startsWith('cmmi')) return MATH_ITALIC.charAt(code).trim();
  if (/^cmb?sy/.test(font)) return SYMBOLS.charAt(code).trim();
  if (/^(cmex|euex|msam)/.test(font)) return '';
  if (!font.startsWith('cm'))
    return (font.startsWith('msbm') ? /[A-Z]/ : /[A-Za-z\d]/).test(ascii) ? ascii : '';
  if (/tt|tex/.test(font) && code >= 32 && code < 127) return ascii;
  return TEXT[code] ?? TEXT_PUNCTUATION[code] ?? ascii;
}
