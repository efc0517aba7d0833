import type { CodeBlock, TokenKind } from '../../../base/tree/nodes.js';
import { theoryLabel } from '../../../base/tree/theory-start.js';
import { KEYWORD_MACROS, NAME_MACROS } from '../../../read/isabelle/output-markup.js';
import { newSwitch } from '../../../read/tex/conditionals.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { characters } from '../../../read/tex/tokens.js';
import { BODY_FONT } from '../builder.js';
import { symbolCommand } from '../kernel/characters.js';
import { withSpan } from '../kernel/fonts.js';
import { currentList } from '../kernel/lists.js';
import { lineBreak } from '../kernel/spacing.js';
import { paperOnly } from '../paper-only.js';
import { formalStyle, inverseSign } from '../pending.js';
import type { Typesetter } from '../typesetter.js';

const CHARACTERS = `bang ! hash # dollar $ percent % ampersand & prime ' parenleft ( parenright ) asterisk * plus + comma ,
  minus - dot . slash / colon : semicolon ; less < equal = greater > query ? at @ brackleft [ backslash \\ brackright ]
  circum ^ underscore _ underscorekeyword _ backquote \` backquoteopen \` backquoteclose \` braceleft { bar | braceright }
  tilde ~ bell □ verbatimopen {* verbatimclose *}`;

const QUOTES = ['isachardoublequote', 'isachardoublequoteopen', 'isachardoublequoteclose'];

/** Makes the paragraphs of the present group code blocks. */
export function openCode(doc: Typesetter, variant: CodeBlock['variant']): void {
  doc.out.endParagraph();
  doc.resetText();
  doc.out.codeVariant.value = variant;
  doc.state(currentList).value = undefined;
  doc.tex.scope.onLeave(() => doc.out.endParagraph());
}

/** Isabelle's own package: formal text as it is written in LaTeX, by hand or by the prover. */
export function isabelle(doc: Typesetter): void {
  const { tex, out } = doc;
  const style = doc.state(formalStyle);

  function setStyle(name: string): void {
    const isMono = name === 'default' || name === 'tt';
    style.value = isMono ? 'mono' : 'italic';
    for (const quote of QUOTES) tex.assign(quote, constantMacro(characters(isMono ? '"' : '')), false);
  }
  setStyle('default');
  tex.command('isabellestyle', () => {
    const name = tex.stringArgument();
    const own = tex.meaning(`isabellestyle${name}`);
    if (own.kind === 'macro') tex.input.push(tex.tokens(`\\isabellestyle${name}`));
    else setStyle(name);
  });
  for (const name of ['default', 'tt', 'it', 'sl', 'literal', 'literalunderscore']) {
    tex.command(`isabellestyle${name}`, () => setStyle(name));
  }

  const inCode = (): boolean =>
    out.inCodeBlock ||
    out.codeVariant.value !== undefined ||
    out.closest((node) => node.type === 'code') !== undefined;
  const openFormal = (variant: 'italic' | 'mono' | 'verbatim'): void => {
    if (!inCode() || doc.inMath) doc.openInline({ type: 'code', variant, children: [] });
    out.leaveVertical();
    out.font.value = BODY_FONT;
    doc.lenient.value = true;
  };
  tex.command('isa', () =>
    doc.withArgument(() => {
      if (!inCode()) tex.scope.onLeave(() => out.inCodeBlock && out.endParagraph());
      openFormal(style.value);
    }),
  );
  tex.command('isatt', () => doc.withArgument(() => openFormal('verbatim')));
  const highlighted: Record<string, TokenKind> = {
    isacommand: 'command',
    isakeyword: 'keyword',
    isakeywordcontrol: 'antiquotation',
    ...Object.fromEntries(KEYWORD_MACROS),
  };
  for (const [name, kind] of Object.entries(highlighted)) {
    tex.command(name, () =>
      doc.withArgument(() => {
        openFormal(style.value);
        doc.openInline({ type: 'token', kind, children: [] });
      }),
    );
  }
  // Older documents have macros of their own by these names, so they are not locked.
  for (const [name, kind] of NAME_MACROS) {
    tex.command(name, () =>
      doc.inMath
        ? tex.input.push(tex.argument())
        : doc.withArgument(() => doc.openInline({ type: 'token', kind, children: [] })),
    );
  }
  tex.lock([...KEYWORD_MACROS.keys()].join(' '));

  doc.environment('isabelle isabellebody', () => openCode(doc, 'formal'));
  doc.environment('isabellett isabellebodytt', () => openCode(doc, 'verbatim'));
  // A theory's own code arrives as nodes, so the text between is prose.
  tex.command('isatheorybody', () => {
    out.codeVariant.value = undefined;
  });
  doc.environment('isamarkuptext isamarkuptxt isapar', () => {
    out.endParagraph();
    out.codeVariant.value = undefined;
    tex.scope.onLeave(() => out.endParagraph());
  });
  tex.command('isanewline', () => (out.codeVariant.value && out.isVertical ? undefined : lineBreak(doc)));
  tex.command('isaindent', () =>
    out.text(
      ' '.repeat([...doc.plain([...characters('|'), ...tex.argument(), ...characters('|')])].length - 2),
    ),
  );

  for (const [, name = '', glyph = ''] of CHARACTERS.matchAll(/(\S+)\s+(\S+)/g)) {
    tex.define(`isachar${name}`, symbolCommand(doc, glyph));
    tex.lock(`isachar${name}`);
  }
  tex.define('isacartoucheopen', symbolCommand(doc, '‹'));
  tex.define('isacartoucheclose', symbolCommand(doc, '›'));
  tex.define('isasyminverse', {
    kind: 'command',
    run: () => out.inline(inverseSign('¯')),
    literal: '¯',
  });
  tex.families.push((name) => {
    const glyph = name.startsWith('isasym') ? doc.host.symbols.glyph(name.slice('isasym'.length)) : undefined;
    return glyph === undefined ? undefined : symbolCommand(doc, glyph);
  });

  for (const role of ['sub', 'sup'] as const) {
    tex.command(`isactrl${role} isactrli${role}`, () => withSpan(doc, role));
    tex.macros({ [`isactrlb${role}`]: `\\isactrl${role}\\bgroup`, [`isactrle${role}`]: '\\egroup' });
  }
  tex.command('isactrlbold', () => withSpan(doc, 'bold'));
  tex.command('isamarkupcancel', () => withSpan(doc, 'strike'));
  tex.command('isamarkupcmt', () =>
    doc.withArgument(() => {
      doc.openInline({ type: 'span', role: 'remark', children: [] });
      out.text('— ');
    }),
  );

  for (const level of ['chapter', 'section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph']) {
    tex.macros({ [`isamarkup${level}`]: `\\${level}{#1}` });
  }
  tex.macros({
    isamarkupheader: '\\section{#1}',
    isamarkupsect: '\\section{#1}',
    isamarkupsubsect: '\\subsection{#1}',
    isamarkupsubsubsect: '\\subsubsection{#1}',
    isabellecontext: '',
    isactrlmarker: '✐',
    ...Object.fromEntries(
      Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (set) => [`bbb${set}`, `\\mathbb{${set}}`]),
    ),
    isamath: '\\ensuremath{#1}',
    isatext: '\\mbox{#1}',
    isadigit: '#1',
    isasep: '',
    'isaliteral#2': '#2',
    isanil: '',
    isaantiq: '\\isacharat\\isacharbraceleft',
    endisaantiq: '\\isacharbraceright',
    isaantiqopen: '\\isacharat\\isacharbraceleft',
    isaantiqclose: '\\isacharbraceright',
    isastyletext: '\\normalsize\\normalfont',
    isastyletxt: '\\normalfont',
    isastylecmt: '\\normalfont',
    isabeginpar: '\\par',
    isaendpar: '\\par',
  });
  const marked = new Set<string>();
  tex.command('setisabellecontext', (token) => {
    const name = tex.argument();
    const theory = tex.string(name);
    tex.assign('isabellecontext', constantMacro(name), false);
    if (!marked.has(theory))
      out.inline({
        type: 'label',
        name: theoryLabel(theory),
        number: '',
        counter: 'theory',
        at: tex.at(token),
      });
    marked.add(theory);
  });
  newRegisters(tex, 'dimension', 'isa@parindent isa@parskip');
  newSwitch(tex, 'isamarkup');
  const looks =
    'isastyle isastylett isastyleminor isastyleminortt isastylescript isascriptstyle isaspacing isachardefaults';
  paperOnly(tex, { names: looks });
  tex.lock(`${looks} isa isatt isacommand isakeyword isadigit isanewline isaindent isactrlsub isactrlsup isactrlisub isactrlisup
    isactrlbsub isactrlesub isactrlbsup isactrlesup isactrlbold isacartoucheopen isacartoucheclose`);
  for (const name of ['isabelle', 'isabellebody', 'isamarkuptext', 'isamarkuptxt', 'isapar'])
    doc.keptEnvironments.add(`${name}#0`);
}
