import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { extendCommand } from '../extend-command.js';
import { partsOf, titleStyle } from '../kernel/title.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { defining, namesJoined, neverDated, runInAbstract } from './common.js';
import { standardAnd } from './options.js';
import { titleNotes } from './title-notes.js';

export const easychair: Package = {
  options: standardAnd({ paper: 'debug, frame, verbose, notimes, withtimes, EPiC, EPiCempty, Kalpa' }),
  setup(doc) {
    neverDated(doc);
    const style = doc.state(titleStyle);
    style.numbersInstitutes = true;
    style.prepare = () => defining('@author', namesJoined(doc, partsOf(doc, 'author')));
    doc.tex.macros({
      inst: '\\textsuperscript{#1}',
      email: '\\texttt{#1}',
      easychair: '\\textsf{easychair}',
    });
    titleNotes(doc, { keywords: 'Keywords:' });
    paperOnly(doc.tex, {
      names: 'titlerunning authorrunning volumeinfo',
      takes: ['required'],
      losesNoWords: true,
    });
    readNext(doc.tex, '\\RequirePackage{amsmath,amsthm,listings,footmisc,lscape,keyval,lastpage,fancyhdr}');
  },
};

const EPTCS_TERMS: Readonly<Record<string, string>> = {
  noncommercial: 'NC',
  noderivs: 'ND',
  sharealike: 'SA',
};

function eptcsStatus(options: readonly string[]): string {
  return options.includes('submission') ? 'Submitted to: \\event' : 'To appear in EPTCS.';
}

export const eptcs: Package = {
  options: standardAnd({
    honoured: 'submission, copyright, creativecommons, noncommercial, noderivs, sharealike',
  }),
  setup(doc, options) {
    const { tex } = doc;
    neverDated(doc);
    // Both stand within `\author`.
    tex.macros({ institute: '\\par#1\\par', email: '\\par\\texttt{#1}\\par', 'abstract@head': '' });
    // Print has these at the foot of the first page.
    const licence = ['BY', ...options.flatMap((option) => EPTCS_TERMS[option] ?? [])].join('-');
    const footer = [
      '\\label{FirstPage}\\providecommand\\event{}\\providecommand\\authorrunning{}',
      '\\providecommand\\copyrightholders{\\authorrunning}',
      `\\providecommand\\publicationstatus{${eptcsStatus(options)}}\\publicationstatus\\par`,
      options.includes('copyright') ? '©~\\copyrightholders\\par' : '',
      options.includes('creativecommons') ? `{}CC ${licence}\\par` : '',
    ];
    doc.state(titleStyle).finish = () => {
      const message = "eptcs's sentence on the licence is left out; the licence's short name is shown";
      if (options.includes('creativecommons')) doc.diagnostics.warn('publisher-notice', message, tex.at());
      return tex.tokens(footer.join(''));
    };
  },
};

/** `\appendices` starts several. `\appendix[title]` is the only one, and takes no sections. */
function ieeeAppendices({ tex, diagnostics }: Typesetter): void {
  tex.macros({
    // Neither hyperref nor cleveref learns of this.
    'IEEE@appendices':
      '\\setcounter{section}{0}\\gdef\\thesection{\\Alph{section}}\\global\\let\\@theorem@within@section\\thesection',
    appendices: '\\IEEE@appendices\\def\\@heading@label@section{\\appendixname\\ \\thesection}',
  });
  tex.command('appendix', () => {
    readNext(
      tex,
      '\\IEEE@appendices\\refstepcounter{section}\\gdef\\thesubsection{\\Alph{subsection}}',
      '\\section*{\\appendixname\\ ',
      tex.optional(),
      '}',
    );
    extendCommand(tex, 'section', (earlier) => {
      if (tex.peek()?.text === '*') return tex.input.back(earlier);
      const message = `IEEEtran prints no section after \\appendix, so "${tex.stringArgument()}" is left out`;
      return diagnostics.warn('package-warning', message, tex.at(), 'Use \\appendices for several');
    });
  });
}

export const ieee: Package = {
  options: standardAnd({
    honoured: 'conference',
    paper: 'journal, technote, draftcls, draftclsnofoot, nofonttune',
  }),
  setup(doc, options) {
    const { tex } = doc;
    neverDated(doc);
    runInAbstract(doc, '---');
    titleNotes(doc, { thanks: '', IEEEpubid: '' });
    doc.counters.set('secnumdepth', 4);
    tex.macros({
      thesection: '\\Roman{section}',
      // amsthm takes the place of the class's own theorems.
      '@theorem@within@section': '\\ifdefined\\newtheoremstyle\\thesection\\else\\arabic{section}\\fi',
      thesubsection: '\\thesection-\\Alph{subsection}',
      thesubsubsection: '\\thesubsection\\arabic{subsubsection}',
      theparagraph: '\\thesubsubsection\\alph{paragraph}',
      '@heading@label@section': '\\thesection.',
      '@heading@label@subsection': '\\Alph{subsection}.',
      '@heading@label@subsubsection': '\\arabic{subsubsection})',
      '@heading@label@paragraph': '\\alph{paragraph})',
      thetable: '\\Roman{table}',
      figurename: 'Fig.',
      tablename: 'TABLE',
      IEEEauthorblockN: '#1\\par',
      IEEEauthorblockA: '#1\\par',
      IEEEauthorrefmark: '\\textsuperscript{\\@fnsymbol{#1}}',
      IEEEmembership: '\\textit{#1}',
      IEEEPARstart: '#1\\textsc{#2}',
      IEEEkeywords: '\\par\\textbf{Index Terms}---\\ignorespaces',
      endIEEEkeywords: '\\par',
      IEEEproofname: 'Proof',
      IEEEproof: '\\@testopt\\IEEE@proof\\IEEEproofname',
      endIEEEproof: '\\hfill\\ensuremath{\\blacksquare}\\par',
    });
    tex.command('IEEE@proof', () => readNext(tex, '\\par\\textit{', tex.optional(), ':} \\ignorespaces'));
    // A conference's paper has none of these, unless it asks for them.
    let isLockedOut = options.includes('conference');
    tex.command('IEEEoverridecommandlockouts', () => {
      isLockedOut = false;
    });
    for (const name of ['thanks', 'IEEEpubid', 'IEEEmembership'])
      extendCommand(tex, name, (earlier) => (isLockedOut ? tex.argument() : tex.input.back(earlier)));
    ieeeAppendices(doc);
    paperOnly(
      tex,
      { names: 'IEEEpeerreviewmaketitle IEEEpubidadjcol' },
      { names: 'IEEEtriggeratref', takes: ['required'] },
    );
  },
};
