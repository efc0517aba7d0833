import type { Font, SpanRole } from '../../../base/tree/nodes.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import { acceptKeyword, readDimension, readNumber } from '../../../read/tex/quantities.js';
import { Cat } from '../../../read/tex/tokens.js';
import { passToKatex } from '../formulas.js';
import { fontEncoding } from '../ligatures.js';
import { paperOnly } from '../paper-only.js';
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

/** The layouts of the fonts that documents load by their files' names. */
const FONT_FILES: readonly (readonly [RegExp, string])[] = [
  [/^cmb?sy/, 'OMS'],
  [/^cmmi/, 'OML'],
  [/^cmex/, 'OMX'],
  [/^msam/, 'msa'],
  [/^msbm/, 'msb'],
  [/^lasy/, 'lasy'],
  [/^cm|7t\b/, 'OT1'],
  [/^ec|8t\b/, 'T1'],
];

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
    tex.command(names, () => {
      if (!doc.inMath) doc.changeFont(font());
    });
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
      tex.command(old, () => {
        if (doc.inMath) passToKatex(doc, old);
        else doc.changeFont({ ...NORMAL, ...font });
      });
  }
  declare('em', emphasis);
  command('emph', emphasis);
  for (const [names, font] of Object.entries(SIZES)) declare(names, () => font);
  for (const [names, role] of Object.entries(SPANS)) tex.command(names, () => withSpan(doc, role));
  tex.command('underline', () => {
    const isPassed = doc.inMath && passToKatex(doc, 'underline');
    if (!isPassed) withSpan(doc, 'underline');
  });
  tex.lock('normalsize small footnotesize scriptsize tiny large Large LARGE huge Huge rm sf tt bf it sl sc');

  const setFamily = (family: string): void =>
    doc.changeFont({ family: /tt|pcr/.test(family) ? 'mono' : /ss|phv/.test(family) ? 'sans' : undefined });
  tex.command('fontfamily', () => setFamily(tex.stringArgument()));
  tex.command('fontencoding', () => {
    doc.state(fontEncoding).value = tex.stringArgument();
  });
  tex.command('fontseries', () => doc.changeFont({ bold: tex.stringArgument().startsWith('b') }));
  tex.command('fontshape', () => {
    const shape = tex.stringArgument();
    doc.changeFont({ shape: shape === 'sc' ? 'smallcaps' : /it|sl/.test(shape) ? 'italic' : undefined });
  });

  /** Its command selects the font's layout, so that `\char` finds the right character or reports it. */
  function defineFont(name: string | undefined, file: string): void {
    const layout = FONT_FILES.find(([pattern]) => pattern.test(file))?.[1] ?? file;
    tex.command(name ?? 'nullfont', () => {
      doc.state(fontEncoding).value = layout;
    });
  }
  tex.command('font', () => {
    const name = readDefinedName(tex);
    acceptKeyword(tex, '=');
    let file = '';
    for (let token = tex.nextExpandedSolid(); token && token.cat !== Cat.Space; token = tex.input.next())
      file += token.text;
    if (acceptKeyword(tex, 'at')) readDimension(tex);
    else if (acceptKeyword(tex, 'scaled')) readNumber(tex);
    defineFont(name, file);
  });
  tex.command('newfont', () => defineFont(readDefinedName(tex), tex.stringArgument()));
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
    usefont: '\\fontencoding{#1}\\fontfamily{#2}\\fontseries{#3}\\fontshape{#4}',
    'DeclareFixedFont#6': '\\def#1{\\usefont{#2}{#3}{#4}{#5}}',
    DeclareTextFontCommand: '\\def#1##1{{#2##1}}',
  });
  const required = (count: number): 'required'[] => Array.from({ length: count }, () => 'required');
  paperOnly(
    tex,
    { names: 'selectfont boldmath unboldmath normalem' },
    { names: 'mathversion DeclareMathVersion', takes: required(1) },
    { names: 'fontsize', takes: required(2) },
    { names: 'DeclareFontSeriesDefault', takes: ['optional', ...required(2)] },
    { names: 'DeclareFontFamily DeclareFontEncoding DeclareOldFontCommand @setfontsize', takes: required(3) },
    { names: 'DeclareMathSizes DeclareFontSubstitution', takes: required(4) },
    {
      names: 'DeclareMathDelimiter DeclareFontShape SetSymbolFont SetMathAlphabet',
      takes: required(6),
      losesNoWords: true,
    },
  );
}
