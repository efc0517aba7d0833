import { numberIn } from '../../../read/tex/quantities.js';
import { characters } from '../../../read/tex/tokens.js';
import type { Catalogue } from '../declarations.js';
import { formula } from '../formulas.js';
import { defineSymbols } from '../kernel/characters.js';
import { openList } from '../kernel/lists.js';
import type { Setup, Typesetter } from '../typesetter.js';

/** Names and their characters, by the KaTeX command that gives them their spacing. */
type MathSymbols = Readonly<
  Partial<Record<'mathbin' | 'mathrel' | 'mathop' | 'mathopen' | 'mathclose' | 'mathord', string>>
>;

const CIRCLE = '\u20dd';

/** No font of the site has the combining circle, so KaTeX lays one over the sign. */
function drawn(glyph: string, isLarge: boolean): string {
  if (glyph.endsWith(CIRCLE)) return `\\mathrlap{\\bigcirc}\\kern{0.17em}{${glyph[0]}}\\kern{0.17em}`;
  // By their codes, since KaTeX takes some signs for commands that text must not contain.
  const codes = Array.from(glyph, (sign) => `\\char${sign.codePointAt(0)}`).join('');
  return `\\text{${isLarge ? '\\large ' : ''}${codes}}`;
}

/** For symbols that KaTeX lacks. */
export function defineMathSymbols(doc: Typesetter, tables: MathSymbols): void {
  for (const [kind, table] of Object.entries(tables)) {
    for (const [, name = '', glyph = ''] of table.matchAll(/(\S+)\s+(\S+)/g)) {
      const value = `\\${kind}{${drawn(glyph, kind === 'mathop')}}`;
      doc.tex.command(name, () => {
        if (doc.inMath) doc.out.math(value, glyph);
        else doc.out.embed({ ...formula(doc), children: [{ type: 'mathSource', value, text: glyph }] });
      });
    }
  }
}

const STMARYRD: MathSymbols = {
  mathbin: `sslash ⫽ bbslash ⧵⧵ fatsemi ⨟ fatslash ⫽ fatbslash ⧵⧵ interleave ⫴ talloblong ⫾ oblong ▯ boxast ⧆ boxbar ◫ boxbox ⧈
    boxbslash ⧅ boxcircle ⧇ boxempty □ boxslash ⧄ obar ⌽ obslash ⦸ ogreaterthan ⧁ olessthan ⧀ ovee ∨⃝ owedge ∧⃝ merge ⩕
    nplus ⩀ binampersand & bindnasrepma ⅋ leftslice ⪦ rightslice ⪧ moo ⨦ varbigcirc ◯ varoast ⊛ varodot ⊙ varominus ⊖
    varoplus ⊕ varoslash ⊘ varotimes ⊗ varocircle ⊚ vartimes × varcurlyvee ⋎ varcurlywedge ⋏`,
  mathrel: `Mapsfrom ⤆ Mapsto ⤇ longmapsfrom ⟻ Longmapsfrom ⟽ Longmapsto ⟾ shortleftarrow ← shortrightarrow →
    shortuparrow ↑ shortdownarrow ↓ leftarrowtriangle ⇽ rightarrowtriangle ⇾ leftrightarrowtriangle ⇿ inplus ⨭ subsetplus ⪿
    supsetplus ⫀ trianglelefteqslant ⊴ trianglerighteqslant ⊵ ntrianglelefteqslant ⋬ ntrianglerighteqslant ⋭ nnearrow ↗
    nnwarrow ↖ ssearrow ↘ sswarrow ↙`,
  mathop: 'bigsqcap ⨅ bigparallel ∥ biginterleave ⫼ bigbox □ bigcurlyvee ⋎ bigcurlywedge ⋏ bignplus ⩀',
  mathopen: 'llparenthesis ⦇ Lbag ⟅ lbag ⟅ llceil ⌈⌈ llfloor ⌊⌊',
  mathclose: 'rrparenthesis ⦈ Rbag ⟆ rbag ⟆ rrceil ⌉⌉ rrfloor ⌋⌋',
  mathord: 'lightning ↯',
};

const MNSYMBOL: MathSymbols = {
  mathbin:
    'cupdot ⊍ capdot ⩀ meddiamond ◇ medsquare □ medcircle ○ medstar ☆ filledstar ★ filledsquare ▪ smallsquare ▫',
  mathrel:
    'leftmapsto ↤ rightmapsto ↦ rightlsquigarrow ↝ leftrsquigarrow ↜ nequiv ≢ napprox ≉ nsubset ⊄ nsupset ⊅ nin ∉',
  mathop: 'bigsqcap ⨅ bigcupdot ⨃ bigtimes ⨉',
  mathopen: 'lsem ⟦ llangle ⟪',
  mathclose: 'rsem ⟧ rrangle ⟫',
  mathord: 'powerset ℘ lightning ↯',
};

const WASYSYM = `smiley ☺ frownie ☹ blacksmiley ☻ lightning ↯ checked ✓ CheckedBox ☑ XBox ☒ Square □ Circle ○ CIRCLE ●
  LEFTCIRCLE ◖ RIGHTCIRCLE ◗ LEFTcircle ◐ RIGHTcircle ◑ LEFTarrow ◀ RIGHTarrow ▶ UParrow ▲ DOWNarrow ▼ male ♂ female ♀
  phone ☎ bell 🔔 sun ☼ clock 🕒 pointer ➪ diameter ⌀ currency ¤ cent ¢ permil ‰ brokenvert ¦ recorder ⌕ eighthnote ♪
  quarternote ♩ twonotes ♫ davidsstar ✡ hexagon ⎔ varhexagon ⬡ pentagon ⬠ octagon ⯃ wasylozenge ⌑ kreuz ✠ hexstar ✳
  fullmoon ○ newmoon ● leftmoon ☾ rightmoon ☽ astrosun ☉ invneg ⌐ APLbox ⎕ wasytherefore ∴ thorn þ Thorn Þ`;

const MARVOSYM = `EUR € EURtm € EURdig € Letter ✉ Telefon ☎ Lightning ↯ Smiley ☺ Frowny ☹ Male ♂ Female ♀ Checkedbox ☑
  Crossedbox ☒ Pointinghand ☞ Cross ✝ Heart ♡ Info ℹ Coffeecup ☕ Radioactivity ☢ Biohazard ☣ Yinyang ☯ Mundus 🌐`;

const BBDING = `Checkmark ✓ CheckmarkBold ✔ XSolid ✕ XSolidBold ✖ XSolidBrush ✗ HandRight ☞ HandLeft ☜ PencilRight ✏
  Envelope ✉ FiveStar ★ FiveStarOpen ☆ Square □ SquareSolid ■ CircleSolid ● ScissorRight ✂ Phone ☎`;

/** Unicode's Dingbats follow the font's order, except for the characters that it had already. */
const DINGBATS_ELSEWHERE: Readonly<Record<number, string>> = {
  ...{ 37: '☎', 42: '☛', 43: '☞', 72: '★', 108: '●', 110: '■', 115: '▲', 116: '▼', 117: '◆', 119: '◗' },
  ...{ 168: '♣', 169: '♦', 170: '♥', 171: '♠', 213: '→', 214: '↔', 215: '↕' },
};

function dingbat(code: number): string {
  if (code >= 172 && code <= 181) return String.fromCodePoint(0x2460 + code - 172);
  const isKnown = (code >= 33 && code <= 126) || (code >= 161 && code <= 254);
  const offset = code < 127 ? 0x2700 - 32 : 0x2760 - 160;
  return DINGBATS_ELSEWHERE[code] ?? (isKnown ? String.fromCodePoint(offset + code) : ' ');
}

function pifont(doc: Typesetter): void {
  const { tex } = doc;
  const read = (): string => dingbat(numberIn(tex, tex.argument()));
  tex.command('ding', () => doc.out.text(read()));
  doc.environment('dinglist', () => {
    openList(doc, 'itemize').label = characters(read());
  });
}

const GREEK = `alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π
  rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω varepsilon ε vartheta ϑ varphi φ varsigma ς Gamma Γ Delta Δ Theta Θ
  Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω`;

/** `\upalpha` and `\Upgamma`. */
const upgreek: Setup = (doc) =>
  defineSymbols(
    doc,
    GREEK.replace(/[A-Za-z]+/g, (name) => (/^[A-Z]/.test(name) ? 'Up' : 'up') + name.toLowerCase()),
  );

const textgreek: Setup = (doc) => defineSymbols(doc, GREEK.replace(/[A-Za-z]+/g, 'text$&'));

export const SYMBOL_PACKAGES: Catalogue = {
  // Its options name the symbols to load.
  stmaryrd: { setup: (doc) => defineMathSymbols(doc, STMARYRD), options: { paper: '*' } },
  'MnSymbol fdsymbol': (doc) => defineMathSymbols(doc, MNSYMBOL),
  wasysym: {
    options: { paper: 'integrals, nointegrals' },
    setup(doc) {
      defineSymbols(doc, WASYSYM);
      defineMathSymbols(doc, { mathrel: 'apprle ≲ apprge ≳ wasypropto ∝', mathbin: 'ocircle ○ logof ⊛' });
    },
  },
  marvosym: (doc) => defineSymbols(doc, MARVOSYM),
  bbding: (doc) => defineSymbols(doc, BBDING),
  gensymb: (doc) => defineSymbols(doc, 'degree ° celsius ℃ perthousand ‰ ohm Ω micro µ'),
  pifont,
  upgreek,
  'textgreek textalpha alphabeta': textgreek,
  'bbm bbold dsfont': ({ tex }) =>
    tex.macros({ mathbbm: '\\mathbb', mathbbmss: '\\mathbb', mathds: '\\mathbb' }),
  'eufrak euscript eucal mathrsfs': ({ tex }) => tex.macros({ EuFrak: '\\mathfrak', EuScript: '\\mathcal' }),
};
