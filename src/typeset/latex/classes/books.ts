import { ignore } from '../ignore.js';
import { LEVELS, useChapters } from '../kernel/sections.js';
import type { Typesetter } from '../typesetter.js';
import { authorLines, continueWith, titleNotes } from './common.js';

/** What the KOMA-Script classes have beyond the standard ones. */
export function koma(doc: Typesetter): void {
  const { tex } = doc;
  authorLines(doc, { publishers: '\\and#1', subject: '\\and#1', titlehead: '\\and#1' });
  titleNotes(doc, { dedication: '', extratitle: '', uppertitleback: '', lowertitleback: '' });
  tex.macros({
    addpart: '\\@ifstar{\\part*}{\\part*}',
    addchap: '\\@ifstar{\\chapter*}{\\chapter*}',
    addsec: '\\@ifstar{\\section*}{\\addsec@listed}',
    'addsec@listed': '\\section*{#1}\\addcontentsline{toc}{section}{}',
    minisec: '\\paragraph*{#1}',
    captionabove: '\\caption',
    captionbelow: '\\caption',
    KOMAScript: 'KOMA-Script',
  });
  ignore(tex, {
    m: 'KOMAoptions usekomafont setcapindent deffootnotemark',
    mm: 'KOMAoption setkomafont addtokomafont newkomafont',
    om: 'typearea setcapwidth RedeclareSectionCommand RedeclareSectionCommands',
    omm: 'areaset',
    ommm: 'deffootnote',
    '': 'recalctypearea cleardoubleemptypage cleardoubleoddpage',
  });
  continueWith(
    doc,
    String.raw`\newenvironment{labeling}[2][]{\description}{\enddescription}%
    \newenvironment{addmargin}[2][]{\quote}{\endquote}\newenvironment{addmargin*}[2][]{\quote}{\endquote}%
    \newcommand\dictum[2][]{\begin{flushright}#2\par\textit{#1}\end{flushright}}`,
  );
}

export function komaBook(doc: Typesetter, options: readonly string[]): void {
  useChapters(doc);
  // The number stands without the word, unless that is asked for.
  if (!options.some((option) => /^(chapter|appendix)prefix( ?= ?(true|on|yes))?$/.test(option)))
    doc.tex.macros({ thechapterend: '' });
  koma(doc);
}

export function memoir(doc: Typesetter): void {
  const { tex, counters } = doc;
  useChapters(doc);
  counters.set('secnumdepth', 1);
  tex.command('setsecnumdepth maxsecnumdepth', () => {
    const levels = [...Object.keys(LEVELS), 'all'];
    counters.set('secnumdepth', levels.indexOf(tex.stringArgument()) - 1);
  });
  const contents = tex.meaning('tableofcontents');
  tex.command('tableofcontents', (token) => {
    tex.star();
    if (contents.kind === 'command') contents.run(token);
  });
  tex.macros({
    epigraph: '\\begin{flushright}#1\\par#2\\end{flushright}',
    titlingpage: '\\titlepage',
    endtitlingpage: '\\endtitlepage',
    fref: '\\figurename~\\ref{#1}',
    tref: '\\tablename~\\ref{#1}',
  });
  ignore(tex, {
    '': 'OnehalfSpacing DoubleSpacing SingleSpacing tightlists firmlists nonzeroparskip fixpdflayout',
    o: 'checkandfixthelayout',
    m: 'chapterstyle headstyles settocdepth maxtocdepth makepagestyle setsecheadstyle setsubsecheadstyle',
    mm: 'makechapterstyle aliaspagestyle copypagestyle setheadfoot setstocksize settrims',
    mmm: 'setlrmarginsandblock setulmarginsandblock settypeblocksize settrimmedsize setlrmargins setulmargins',
    mmmm: 'makeevenhead makeoddhead makeevenfoot makeoddfoot',
  });
  continueWith(doc, '\\RequirePackage{booktabs,tabularx}');
}

/** Slides, each of which becomes a section. */
export function foils(doc: Typesetter): void {
  ignore(doc.tex, { m: 'MyLogo Restriction leftheader rightheader rightfooter', '': 'LogoOn LogoOff' });
  continueWith(
    doc,
    String.raw`\newcommand\foilhead[2][]{\section*{#2}\addcontentsline{toc}{section}{}}\let\rotatefoilhead\foilhead`,
  );
}
