import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Primitive } from '../../../read/tex/meaning.js';
import { acceptKeyword, numberIn, readNumber } from '../../../read/tex/quantities.js';
import { isCharacter } from '../../../read/tex/tokens.js';
import { slotGlyph } from '../../math/slots.js';
import { mathCharacter, passToKatex } from '../formulas.js';
import { fontEncoding } from '../ligatures.js';
import type { Typesetter } from '../typesetter.js';

const SYMBOLS = `# # $ $ % % & & _ _ { { } } S § P ¶ dag † ddag ‡ copyright © pounds £ dots … ldots … textellipsis …
  ss ß SS SS ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı j ȷ dh ð DH Ð th þ TH Þ ng ŋ NG Ŋ dj đ DJ Đ
  textbackslash \\ textunderscore _ textasciitilde ~ textasciicircum ^ textasciigrave \` textasciiacute ´ textbar | textless <
  textgreater > textbraceleft { textbraceright } textdollar $ textquotedbl " textquotesingle ' textquoteleft ‘ textquoteright ’
  textquotedblleft “ textquotedblright ” quotedblbase „ quotesinglbase ‚ guillemotleft « guillemotright » guillemetleft «
  guillemetright » guilsinglleft ‹ guilsinglright › textendash – textemdash — textexclamdown ¡ textquestiondown ¿ textbullet •
  textperiodcentered · textasteriskcentered ∗ textdagger † textdaggerdbl ‡ textsection § textparagraph ¶ textregistered ®
  texttrademark ™ textcopyright © textdegree ° textcent ¢ textsterling £ textyen ¥ texteuro € euro € textcurrency ¤ textmu µ
  texttimes × textdiv ÷ textpm ± textminus − textonehalf ½ textonequarter ¼ textthreequarters ¾ textordfeminine ª
  textordmasculine º textvisiblespace ␣ textleftarrow ← textrightarrow → textuparrow ↑ textdownarrow ↓ textlangle ⟨
  textrangle ⟩ textlbrackdbl ⟦ textrbrackdbl ⟧ textbardbl ‖ textbrokenbar ¦ textlnot ¬ textnumero № textperthousand ‰
  textcelsius ℃ textohm Ω textmusicalnote ♪ textestimated ℮ textopenbullet ◦ textbigcircle ◯ textinterrobang ‽
  textonesuperior ¹ texttwosuperior ² textthreesuperior ³ textcompwordmark \u200c AmS AMS
  mathsection § mathparagraph ¶ mathdollar $ mathunderscore _
  lq ‘ rq ’ lbrack [ rbrack ] slash / TeX TeX LaTeX LaTeX LaTeXe LaTeX2ε`;

/** Each accent as a combining mark, and as it stands alone. */
const ACCENTS: Readonly<Record<string, string>> = {
  '`': '\u0300`',
  "'": '\u0301´',
  '^': '\u0302^',
  '~': '\u0303~',
  '=': '\u0304¯',
  u: '\u0306˘',
  '.': '\u0307˙',
  '"': '\u0308¨',
  r: '\u030a˚',
  H: '\u030b˝',
  v: '\u030cˇ',
  d: '\u0323.',
  c: '\u0327¸',
  k: '\u0328˛',
  b: '\u0331_',
  t: '\u0361⁀',
  textcircled: '\u20dd○',
};

/** After `\left` or `\big`, KaTeX must see the character itself. */
function awaitsDelimiter({ out }: Typesetter): boolean {
  const last = out.container.children.at(-1);
  return last?.type === 'mathSource' && /\\(left|right|middle|[bB]igg?[lrm]?) $/.test(last.value.slice(-8));
}

/** A command that prints this text, in a formula too. */
export function symbolCommand(doc: Typesetter, glyph: string, katexName?: string): Primitive {
  const run = (): void => {
    if (!doc.inMath) doc.out.text(glyph);
    else if (katexName && passToKatex(doc, katexName)) return;
    else if (/^[ -~]$/.test(glyph) || awaitsDelimiter(doc)) mathCharacter(doc, glyph);
    else doc.out.text(glyph);
  };
  return { kind: 'command', run, literal: glyph };
}

/** Defines symbols from a list of names, each followed by its text. */
export function defineSymbols(doc: Typesetter, table: string): void {
  for (const [, name = '', glyph = ''] of table.matchAll(/(\S+)\s+(\S+)/g)) {
    const isMathToo = /^(l?dots|[lr]brack)$/.test(name);
    doc.tex.defineOne(name, symbolCommand(doc, glyph, isMathToo ? name : undefined));
  }
}

/** The character that `\char` takes from the present font. */
function glyphAt(doc: Typesetter, code: number): string | undefined {
  const encoding = doc.state(fontEncoding).value;
  const isTypewriter = encoding === 'OT1' && doc.out.font.value.family === 'mono';
  const glyph = slotGlyph(isTypewriter ? 'typewriter' : encoding, code);
  // A ligature is spelled out, so that a search finds its word.
  if (glyph) return glyph.replace(/[ﬀ-ﬄ]/, (ligature) => ligature.normalize('NFKC'));
  const isText = /^(O?T\w+|LY1)$/.test(encoding);
  return isText && code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Special characters and accents. */
export function characters(doc: Typesetter): void {
  const { tex, out } = doc;
  defineSymbols(doc, SYMBOLS);
  tex.lock('_ textunderscore');

  for (const [name, [mark = '', alone = '']] of Object.entries(ACCENTS)) {
    tex.command(name, () => {
      const [base, ...rest] = doc.plain(tex.argument()).replace('ı', 'i').replace('ȷ', 'j');
      out.text(base ? (base + mark + rest.join('')).normalize() : alone);
    });
  }

  const character = (code: number): Primitive => ({
    kind: 'command',
    run(token) {
      const glyph = glyphAt(doc, code);
      if (glyph !== undefined) symbolCommand(doc, glyph).run(token);
      else
        doc.diagnostics.unsupported(
          'character',
          `Unknown character ${code} of the present font`,
          tex.at(token),
        );
    },
    literal: slotGlyph('T1', code) ?? '',
    quantity: () => code,
  });
  tex.command('char', (token) => {
    const [first, second] = [tex.nextSolid(), tex.peek()];
    // To TeX, the Isabelle symbol in \char`\<in> is the character `<` and the text `in>`.
    if (isCharacter(first, '`') && second?.node?.type === 'pendingSymbol') {
      tex.input.next();
      out.text(`<${second.node.name}>`);
      return;
    }
    tex.input.back(first);
    character(readNumber(tex)).run(token);
  });
  tex.command('symbol', (token) => character(numberIn(tex, tex.argument())).run(token));
  tex.command('chardef', () => {
    const name = readDefinedName(tex);
    acceptKeyword(tex, '=');
    const code = readNumber(tex);
    if (name !== undefined) tex.assign(name, character(code));
  });
}
