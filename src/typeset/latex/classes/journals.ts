import { ignore } from '../ignore.js';
import { useChapters } from '../kernel/sections.js';
import type { Typesetter } from '../typesetter.js';
import { authorLines, continueWith, theoremsNamed, titleNotes, withoutDate } from './common.js';

const AUTHOR = '\\and#1';
const DETAIL = '\\\\{}#1';
const EMAIL = '\\\\\\texttt{#1}';

export function amsart(doc: Typesetter): void {
  withoutDate(doc);
  authorLines(doc, { author: AUTHOR, address: DETAIL, curraddr: DETAIL, email: EMAIL, urladdr: EMAIL });
  titleNotes(doc, {
    keywords: 'Key words and phrases.',
    subjclass: 'Mathematics Subject Classification.',
    dedicatory: '',
    thanks: '',
  });
  continueWith(doc, '\\RequirePackage{amsmath,amsthm}');
}

export function amsbook(doc: Typesetter): void {
  useChapters(doc);
  amsart(doc);
}

export function acmart(doc: Typesetter): void {
  const { tex } = doc;
  withoutDate(doc);
  authorLines(doc, {
    author: AUTHOR,
    affiliation: DETAIL,
    email: EMAIL,
    orcid: DETAIL,
    authornote: '\\footnote{#1}',
  });
  titleNotes(doc, { keywords: 'Keywords:', ccsdesc: 'CCS Concepts:', titlenote: '', thanks: '' });
  for (const part of 'institution department position streetaddress city state postcode country'.split(' '))
    tex.macros({ [part]: '#1 ' });
  tex.macros({ acks: '\\section*{Acknowledgments}', 'grantsponsor#3': '#2', 'grantnum#2': '#2' });
  ignore(tex, {
    m: `setcopyright copyrightyear acmYear acmDOI acmISBN acmPrice acmJournal acmVolume acmNumber acmArticle acmMonth
      acmBooktitle acmSubmissionID settopmatter citestyle startPage`,
    om: 'Description received',
    ommm: 'acmConference',
  });
  continueWith(
    doc,
    `\\RequirePackage{amsmath,amsthm,natbib,booktabs}\\excludecomment{CCSXML}${theoremsNamed('theorem', undefined, 'section')}%
    ${theoremsNamed('conjecture proposition lemma corollary', 'theorem')}%
    \\theoremstyle{definition}${theoremsNamed('example definition', 'theorem')}\\theoremstyle{plain}`,
  );
}

export function lipics(doc: Typesetter): void {
  const { tex } = doc;
  withoutDate(doc);
  titleNotes(doc, {
    keywords: 'Keywords and phrases',
    ccsdesc: 'ACM Subject Classification',
    category: 'Category',
    relatedversion: 'Related Version',
    supplement: 'Supplementary Material',
    funding: 'Funding',
    acknowledgements: 'Acknowledgements',
  });
  tex.macros({
    // Name, affiliation, address, ORCID and funding.
    author: '\\g@addto@macro\\@author{\\and#1\\par#2\\par\\texttt{#3}\\par#4\\par#5}',
    lipicsEnd: '\\hfill\\ensuremath{\\lrcorner}',
  });
  ignore(tex, {
    '': 'nolinenumbers hideLIPIcs',
    m: `titlerunning authorrunning Copyright EventEditors EventNoEds EventLongTitle EventShortTitle EventAcronym EventYear
      EventDate EventLocation EventLogo SeriesVolume ArticleNo`,
  });
  continueWith(
    doc,
    `\\RequirePackage{amsmath,amsthm,listings,subcaption,multirow,tabularx,enumerate}${theoremsNamed('theorem')}%
    ${theoremsNamed('lemma corollary proposition exercise definition conjecture observation', 'theorem')}%
    \\theoremstyle{definition}${theoremsNamed('example note remark claim', 'theorem')}\\theoremstyle{plain}`,
  );
}

export function easychair(doc: Typesetter): void {
  withoutDate(doc);
  doc.tex.macros({ inst: '\\textsuperscript{#1}', email: '\\texttt{#1}', easychair: '\\textsf{easychair}' });
  titleNotes(doc, { keywords: 'Keywords:' });
  ignore(doc.tex, { m: 'titlerunning authorrunning volumeinfo' });
  continueWith(doc, '\\RequirePackage{amsmath,amsthm,listings}');
}

export function eptcs(doc: Typesetter): void {
  withoutDate(doc);
  // Both stand within `\author`.
  doc.tex.macros({ institute: '\\par#1\\par', email: '\\par\\texttt{#1}\\par' });
}

export function ieee(doc: Typesetter): void {
  const { tex } = doc;
  withoutDate(doc);
  tex.macros({
    thesection: '\\Roman{section}',
    thesubsection: '\\thesection-\\Alph{subsection}',
    thesubsubsection: '\\thesubsection\\arabic{subsubsection}',
    thetable: '\\Roman{table}',
    figurename: 'Fig.',
    IEEEauthorblockN: '#1\\par',
    IEEEauthorblockA: '#1\\par',
    IEEEauthorrefmark: '\\textsuperscript{#1}',
    IEEEmembership: '\\textit{#1}',
    IEEEPARstart: '#1\\textsc{#2}',
    IEEEkeywords: '\\par\\textbf{Index Terms}---\\ignorespaces',
    endIEEEkeywords: '\\par',
    IEEEproof: '\\par\\textit{Proof:} ',
    endIEEEproof: '\\hfill\\ensuremath{\\blacksquare}\\par',
    appendices: '\\appendix',
  });
  ignore(tex, {
    '': 'IEEEpeerreviewmaketitle IEEEoverridecommandlockouts IEEEpubidadjcol',
    m: 'IEEEtriggeratref IEEEpubid',
  });
}
