import type { Font, SpanRole } from '../../../base/tree/nodes.js';
import { definedName } from '../../../read/tex/definitions.js';
import { acceptKeyword, readDimension, readNumber } from '../../../read/tex/quantities.js';
import { Cat } from '../../../read/tex/tokens.js';
import { passToKatex } from '../formulas.js';
import { ignore, skipArguments } from '../ignore.js';
import { fontEncoding } from '../ligatures.js';
import type { Typesetter } from '../typesetter.js';

const NORMAL: Font = { family: undefined, bold: false, shape: undefined };

/** The declaration, the command with an argument, and LaTeX 2.09's declaration, which resets the rest. */
const FONTS: readonly (readonly [declaration: string, command: string, old: string, font: Font])[] = [
  ['rmfamily', 'textrm', 'rm', { family: undefined }],
  ['sffamily', 'textsf', 'sf', { family: 'sans' }],
  ['ttfamily', 'texttt', 'tt', { family: 'mono' }],
  ['bfseries', 'textbf', 'bf', { bold: true }],
  ['mdseries', 'textmd', '', { bold: false }],
  ['itshape', 'textit', 'it', { shape: 'italic' }],
  ['slshape', 'textsl', 'sl', { shape: 'italic' }],
  ['scshape', 'textsc', 'sc', { shape: 'smallcaps' }],
  ['upshape', 'textup', '', { shape: undefined }],
  ['normalfont', 'textnormal', 'reset@font', NORMAL],
];

const SIZES: Readonly<Record<string, Font>> = {
  'tiny scriptsize footnotesize small': { size: 'small' },
  normalsize: { size: undefined },
  'large Large LARGE huge Huge': { size: 'large' },
};

const SPANS: Readonly<Record<string, SpanRole>> = {
  'uline uuline uwave': 'underline',
  'sout xout': 'strike',
  textsuperscript: 'sup',
  textsubscript: 'sub',
};

/** In a formula, leaves it for text until the present group ends. */
export function leaveMath(doc: Typesetter): void {
  if (doc.inMath) doc.openInline({ type: 'span', role: 'box', children: [] });
}

export function withSpan(doc: Typesetter, role: SpanRole): void {
  doc.withArgument(() => doc.openInline({ type: 'span', role, children: [] }));
}

export function fonts(doc: Typesetter): void {
  const { tex, out } = doc;
  const emphasis = (): Font => ({ shape: out.font.value.shape === 'italic' ? undefined : 'italic' });
  const declare = (names: string, font: () => Font): void =>
    tex.command(names, () => void (doc.inMath || doc.changeFont(font())));
  const command = (name: string, font: () => Font): void =>
    tex.command(name, () =>
      doc.withArgument(() => {
        leaveMath(doc);
        doc.changeFont(font());
      }),
    );

  for (const [declaration, name, old, font] of FONTS) {
    declare(declaration, () => font);
    command(name, () => font);
    if (old)
      tex.command(
        old,
        () => void (doc.inMath ? passToKatex(doc, old) : doc.changeFont({ ...NORMAL, ...font })),
      );
  }
  declare('em', emphasis);
  command('emph', emphasis);
  for (const [names, font] of Object.entries(SIZES)) declare(names, () => font);
  for (const [names, role] of Object.entries(SPANS)) tex.command(names, () => withSpan(doc, role));
  tex.command(
    'underline',
    () => void ((doc.inMath && passToKatex(doc, 'underline')) || withSpan(doc, 'underline')),
  );
  tex.lock('normalsize small footnotesize scriptsize tiny large Large LARGE huge Huge rm sf tt bf it sl sc');

  tex.command('fontfamily', () => {
    const family = tex.stringArgument();
    doc.changeFont({ family: /tt|pcr/.test(family) ? 'mono' : /ss|phv/.test(family) ? 'sans' : undefined });
  });
  tex.command('fontencoding', () => {
    doc.state(fontEncoding).value = tex.stringArgument();
  });
  tex.command('fontseries', () => doc.changeFont({ bold: tex.stringArgument().startsWith('b') }));
  tex.command('fontshape', () => {
    const shape = tex.stringArgument();
    doc.changeFont({ shape: shape === 'sc' ? 'smallcaps' : /it|sl/.test(shape) ? 'italic' : undefined });
  });
  tex.command('font', () => {
    tex.command(definedName(tex) ?? 'nullfont', () => {});
    acceptKeyword(tex, '=');
    for (let token = tex.nextExpandedSolid(); token && token.cat !== Cat.Space; token = tex.input.next());
    if (acceptKeyword(tex, 'at')) readDimension(tex);
    else if (acceptKeyword(tex, 'scaled')) readNumber(tex);
  });
  tex.command('newfont DeclareFixedFont', ({ text: name }) => {
    tex.command(definedName(tex) ?? 'nullfont', () => {});
    skipArguments(tex, name === 'newfont' ? 'm' : 'mmmmm');
  });
  tex.macros({
    'DeclareSymbolFontAlphabet#2': '\\providecommand#1{\\mathrm}',
    rmdefault: 'cmr',
    sfdefault: 'cmss',
    ttdefault: 'cmtt',
    bfdefault: 'bx',
    familydefault: '\\rmdefault',
    encodingdefault: 'T1',
    oldstylenums: '#1',
    mddefault: 'm',
    itdefault: 'it',
    sldefault: 'sl',
    scdefault: 'sc',
    updefault: 'n',
    seriesdefault: 'm',
    shapedefault: 'n',
    DeclareTextFontCommand: '\\def#1##1{{#2##1}}',
  });
  ignore(tex, {
    '': 'selectfont boldmath unboldmath normalem',
    m: 'mathversion DeclareMathVersion',
    mm: 'fontsize DeclareUnicodeCharacter',
    omm: 'DeclareFontSeriesDefault',
    mmm: 'DeclareFontFamily DeclareFontEncoding DeclareOldFontCommand @setfontsize',
    mmmm: 'usefont DeclareMathSizes DeclareFontSubstitution',
    mmmmmm: 'DeclareMathDelimiter DeclareFontShape SetSymbolFont SetMathAlphabet',
  });
}
