import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { addToHook } from '../kernel/hooks.js';
import { titleStyle } from '../kernel/title.js';
import { paperOnly } from '../paper-only.js';
import { runInAbstract, withoutDate } from './common.js';
import { standardAnd } from './options.js';
import { titleNotes } from './title-notes.js';

export const easychair: Package = {
  options: standardAnd({ paper: 'debug, frame, verbose, notimes, withtimes, EPiC, EPiCempty, Kalpa' }),
  setup(doc) {
    withoutDate(doc);
    doc.state(titleStyle).numbersInstitutes = true;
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

export const eptcs: Package = {
  options: standardAnd({
    honoured: 'submission, copyright, creativecommons, noncommercial, noderivs, sharealike',
  }),
  setup(doc, options) {
    const { tex } = doc;
    withoutDate(doc);
    // Both stand within `\author`.
    tex.macros({ institute: '\\par#1\\par', email: '\\par\\texttt{#1}\\par', 'abstract@head': '' });
    // Print has these at the foot of the first page.
    const licence = ['BY', ...options.flatMap((option) => EPTCS_TERMS[option] ?? [])].join('-');
    const footer = [
      options.includes('submission') ? '\\ifdefined\\event Submitted to: \\event\\par\\fi' : '',
      options.includes('copyright') ? '\\ifdefined\\authorrunning©~\\authorrunning\\par\\fi' : '',
      options.includes('creativecommons') ? `{}CC ${licence}\\par` : '',
    ];
    doc.state(titleStyle).finish = () => tex.tokens(footer.join(''));
  },
};

export const ieee: Package = {
  options: standardAnd({ paper: 'journal, conference, technote, draftcls, draftclsnofoot, nofonttune' }),
  setup(doc) {
    const { tex } = doc;
    withoutDate(doc);
    runInAbstract(doc, '---');
    titleNotes(doc, { thanks: '', IEEEpubid: '' });
    doc.counters.set('secnumdepth', 4);
    tex.macros({
      'date#1': '',
      thesection: '\\Roman{section}',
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
      IEEEproof: '\\par\\textit{Proof:} ',
      endIEEEproof: '\\hfill\\ensuremath{\\blacksquare}\\par',
      appendices: '\\appendix',
    });
    addToHook(doc, 'appendix', tex.tokens('\\def\\@heading@label@section{\\appendixname\\ \\thesection}'));
    paperOnly(
      tex,
      { names: 'IEEEpeerreviewmaketitle IEEEoverridecommandlockouts IEEEpubidadjcol' },
      { names: 'IEEEtriggeratref', takes: ['required'] },
    );
  },
};
