import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Primitive } from '../../../read/tex/meaning.js';
import { acceptKeyword, numberIn, readNumber } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { slotGlyph } from '../../math/slots.js';
import { mathCharacter } from '../formulas.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** In the order of TeX's numbers for them. */
const CLASSES = 'mathord mathop mathbin mathrel mathopen mathclose mathpunct'.split(' ');
const FAMILIES = ['operators', 'letters', 'symbols', 'largesymbols'];

/** Symbols that are given by their place in a font. */
export function mathSlots(doc: Typesetter): void {
  const { tex, out } = doc;
  /** The layout of each symbol font: its encoding, or the font's own name where it has none. */
  const layouts = new Map(
    Object.entries({
      ...{ operators: 'OT1', letters: 'OML', symbols: 'OMS', largesymbols: 'OMX' },
      ...{ AMSa: 'msa', AMSb: 'msb', lasy: 'lasy' },
    }),
  );

  function symbolAt(font: string, slot: number, kind: string | undefined): Primitive | undefined {
    const glyph = slotGlyph(layouts.get(font) ?? '', slot);
    if (glyph === undefined) return undefined;
    const run = (): void => {
      // Styles declare a sign as a letter to have it as in text, such as a hyphen that is no minus.
      if (!doc.inMath || (!kind && /^[ -~]$/.test(glyph))) out.text(glyph);
      else {
        out.math(`\\${kind ?? 'mathord'}{`, '');
        mathCharacter(doc, glyph);
        out.math('}', '');
      }
    };
    return { kind: 'command', run, literal: glyph };
  }

  /** The code holds the class, the family and the slot. */
  function byCode(code: number): Primitive {
    const kind = code >> 12 === 0 ? undefined : CLASSES[code >> 12];
    const report = (): void =>
      doc.diagnostics.unsupported(
        'math',
        `Unknown symbol code "${code.toString(16).toUpperCase()}`,
        tex.at(),
      );
    const symbol = symbolAt(FAMILIES[(code >> 8) & 15] ?? '', code & 0xff, kind);
    return { ...(symbol ?? { kind: 'command', run: report }), quantity: () => code };
  }

  tex.command('mathchar', (token) => byCode(readNumber(tex)).run(token));
  tex.command('mathchardef', () => {
    const name = readDefinedName(tex);
    acceptKeyword(tex, '=');
    const code = readNumber(tex);
    // A slot says less about a symbol than the name that KaTeX knows it by.
    if (name !== undefined && !doc.host.katex.glyph(name)) tex.assign(name, byCode(code));
  });

  tex.command('DeclareSymbolFont', () => {
    const [font, encoding, family] = [tex.stringArgument(), tex.stringArgument(), tex.stringArgument()];
    dropArguments(tex, 'DeclareSymbolFont', ['required', 'required']);
    newRegisters(tex, 'count', `sym${font}`);
    layouts.set(font, encoding === 'U' ? family.replace(/^[tp]xsy([ab])$/, 'ms$1') : encoding);
  });
  tex.command('DeclareMathSymbol', () => {
    const name = readDefinedName(tex);
    const given = tex
      .argument()
      .map((token) => token.text)
      .join('')
      .trim();
    const kind = CLASSES.includes(given) ? given : CLASSES[Number(given)];
    const font = tex.stringArgument();
    const slot = numberIn(tex, tex.argument());
    if (!name) return;
    // A style may have undefined a standard symbol in order to declare it anew.
    if (doc.host.katex.glyph(name) !== undefined) return tex.assign(name, { kind: 'undefined', name });
    // One from a font that we do not know is reported where it is used.
    const symbol = symbolAt(font, slot, kind === 'mathord' ? undefined : kind);
    if (symbol) tex.assign(name, symbol);
  });
}
