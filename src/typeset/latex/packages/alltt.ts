import { activeName, Cat, control } from '../../../read/tex/tokens.js';
import { defineSymbols } from '../kernel/characters.js';
import { openList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';
import { openCode } from './isabelle.js';

/** Typewriter text in which only `\`, `{` and `}` keep their meaning. */
function openAlltt(doc: Typesetter): void {
  const { tex, out } = doc;
  openCode(doc, 'verbatim');
  tex.setCatcodes('$&#^_%~ \t', Cat.Other);
  tex.setCatcodes('\n', Cat.Active);
  tex.assign(
    activeName('\n'),
    {
      kind: 'command',
      run() {
        if (!out.isVertical) out.text('\n');
      },
    },
    false,
  );
  // Within `\( … \)`, these have their meaning in formulas again.
  const beginFormula = tex.meaning('(');
  tex.locked.delete('(');
  tex.assign(
    '(',
    {
      kind: 'command',
      run(token) {
        if (beginFormula.kind === 'command') beginFormula.run(token);
        tex.setCatcodes('^', Cat.Superscript);
        tex.setCatcodes('_', Cat.Subscript);
        tex.setCatcodes(' ', Cat.Space);
      },
    },
    false,
  );
  tex.lock('(');
}

export function alltt(doc: Typesetter): void {
  doc.environment('alltt', () => openAlltt(doc));
}

/** The terminal sessions of Isabelle's manuals. */
export function ttbox(doc: Typesetter): void {
  const { tex } = doc;
  alltt(doc);
  doc.environment('ttbox alltt*', () => {
    openAlltt(doc);
    tex.input.back(control('ttbraces'));
  });
  doc.environment('ttdescription', () => openList(doc, 'description'));
  defineSymbols(doc, 'ttilde ~ ttback \\ ttlbrace { ttrbrace } ttlbrack [ ttrbrack ]');
  tex.macros({
    ttbraces: '\\let\\|\\ttback',
    ttbreak: '',
    comments: '\\catcode`\\%=14\\relax',
    out: '\\ \\slshape',
  });
}
