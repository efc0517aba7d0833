import { constantMacro, simpleMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, Cat, type Token } from '../../../read/tex/tokens.js';
import type { Package } from '../declarations.js';
import { LEVELS, numberedLists } from '../kernel/sections.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import { printedWords, reportLostWords } from '../prose.js';
import type { Typesetter } from '../typesetter.js';

/** `\titleformat{\section}[shape]{format}{label}{gap}{before}[after]` */
function titleformat({ tex }: Typesetter, isExplicit: boolean): void {
  const isShort = tex.star();
  const target = tex.argument();
  if (isShort) {
    dropArguments(tex, 'titleformat', ['required']);
    return;
  }
  const [, format, label, , before, after] = [
    tex.optional(),
    tex.argument(),
    tex.argument(),
    tex.argument(),
    tex.argument(),
    tex.optional(),
  ];
  const reportWords = (...parts: (Token[] | undefined)[]): void => {
    const [words] = parts.flatMap((part) => printedWords(tex, part ?? []));
    if (words) reportLostWords(tex, words, 'of \\titleformat');
  };
  reportWords(format, after);
  const counter = target.find(({ cat, text }) => cat === Cat.Control && text in LEVELS)?.text;
  if (!counter || /numberless|page ?= ?even/.test(target.map(({ text }) => text).join(''))) {
    reportWords(label, before);
    return;
  }
  tex.assign(
    `@heading@label@${counter}`,
    constantMacro([...tex.tokens(`\\def\\thetitle{\\the${counter}}`), ...label]),
  );
  const isNumber = ({ cat, text }: Token): boolean => cat === Cat.Control && text === `the${counter}`;
  // Code that only draws is left out, since a heading here is one line of text.
  const prints = printedWords(tex, before).length > 0 || before.some(isNumber);
  const title = prints && isExplicit ? before : [...(prints ? before : []), ...braced(tex.tokens('#1'))];
  tex.assign(`@heading@title@${counter}`, simpleMacro(title, 1));
}

export const titlesec: Package = {
  options: {
    honoured: 'explicit',
    paper: `rm, sf, tt, md, bf, up, it, sl, sc, big, medium, small, tiny, raggedleft, center, raggedright, compact,
      uppercase, pagestyles, nobottomtitles*, bottomtitles, indentafter, noindentafter, clearempty, newparttoc,
      oldparttoc, toctitles, rigidchapters, rubberchapters, largestsep, aftersep, loadonly`,
  },
  setup(doc, options) {
    const { tex } = doc;
    tex.command('titleformat', () => titleformat(doc, options.includes('explicit')));
    tex.macros({
      titlelabel: '\\def\\@seccntformat##1{\\def\\thetitle{\\csname the##1\\endcsname}#1}',
      chaptertitlename: '\\@chapapp',
    });
    paperOnly(
      tex,
      { names: 'filright filleft filcenter fillast filinner filouter' },
      { names: 'titlespacing', takes: ['star', 'required', 'required', 'required', 'required', 'optional'] },
      { names: 'titlerule', takes: ['optional'] },
      { names: 'newpagestyle renewpagestyle', takes: ['required', 'optional', 'required'] },
    );
  },
};

export const tocbibind: Package = {
  options: { honoured: 'numbib', paper: 'notbib, notindex, nottoc, notlot, notlof, none' },
  setup(doc, options) {
    if (options.includes('numbib')) doc.state(numberedLists).add('refname').add('bibname');
  },
};

export const tocloft: Package = {
  options: { paper: 'titles, subfigure' },
  setup({ tex }) {
    for (const level of ['part', 'chap', 'sec', 'subsec', 'subsubsec', 'para', 'subpara', 'fig', 'tab']) {
      newRegisters(tex, 'glue', `cftbefore${level}skip cft${level}indent cft${level}numwidth`);
      for (const part of ['font', 'pagefont', 'presnum', 'aftersnum', 'leader', 'dotsep'])
        tex.macros({ [`cft${level}${part}`]: '' });
    }
    newRegisters(tex, 'glue', 'cftbeforetoctitleskip cftaftertoctitleskip cftparskip');
    paperOnly(
      tex,
      { names: 'cftsetindents', takes: ['required', 'required', 'required'] },
      { names: 'cftsetpnumwidth cftsetrmarg tocloftpagestyle cftpagenumbersoff', takes: ['required'] },
    );
  },
};

export const titletoc: Package = {
  options: { paper: 'leftlabels, rightlabels, dotinlabels, nodotinlabels, rigidseps, rubberseps' },
  setup: ({ tex }) =>
    paperOnly(
      tex,
      {
        names: 'titlecontents',
        takes: ['star', 'required', 'optional', 'required', 'required', 'required', 'required', 'optional'],
      },
      { names: 'dottedcontents', takes: ['required', 'optional', 'required', 'required', 'required'] },
      { names: 'contentsmargin', takes: ['optional', 'required'] },
    ),
};
