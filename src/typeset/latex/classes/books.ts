import { bracketed, readNext } from '../compose.js';
import { reportOption } from '../declarations.js';
import { extendCommand } from '../extend-command.js';
import { LEVELS, useChapters } from '../kernel/sections.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** Outside the main matter, no heading has a number, and floats have none of a chapter. */
function memoirMatter({ tex, counters }: Typesetter): void {
  tex.command('frontmatter mainmatter backmatter', ({ text: matter }) => {
    tex.star();
    const isMain = matter === 'mainmatter';
    counters.set('secnumdepth', isMain ? counters.value('maxsecnumdepth') : -10);
    for (const kind of ['figure', 'table']) {
      if (matter === 'backmatter') counters.set(kind, 0);
      readNext(tex, `\\counter${isMain ? 'within' : 'without'}{${kind}}{chapter}`);
    }
    readNext(tex, `\\@mainmatter${isMain}`);
  });
}

export function memoir(doc: Typesetter): void {
  const { tex, counters } = doc;
  useChapters(doc);
  counters.set('secnumdepth', 1);
  counters.create('maxsecnumdepth');
  counters.set('maxsecnumdepth', 1);
  tex.command('setsecnumdepth maxsecnumdepth', () => {
    const depth = [...Object.keys(LEVELS), 'all'].indexOf(tex.stringArgument()) - 1;
    for (const name of ['secnumdepth', 'maxsecnumdepth']) counters.set(name, depth);
  });
  memoirMatter(doc);
  // A heading may have a third title, for the running head.
  for (const name of Object.keys(LEVELS)) {
    extendCommand(tex, name, (earlier) => {
      const [isStarred, short] = [tex.star(), tex.optional(), tex.optional()];
      readNext(tex, [earlier], isStarred ? '*' : '', bracketed(tex, short));
    });
  }
  extendCommand(tex, 'tableofcontents', (earlier) => {
    tex.star();
    tex.input.back(earlier);
  });
  tex.macros({
    epigraph: '\\begin{flushright}#1\\par#2\\end{flushright}',
    titlingpage: '\\titlepage',
    endtitlingpage: '\\endtitlepage',
    fref: '\\figurename~\\ref{#1}',
    tref: '\\tablename~\\ref{#1}',
  });
  paperOnly(
    tex,
    { names: 'OnehalfSpacing DoubleSpacing SingleSpacing tightlists firmlists nonzeroparskip fixpdflayout' },
    { names: 'checkandfixthelayout', takes: ['optional'] },
    {
      names: 'headstyles settocdepth maxtocdepth makepagestyle setsecheadstyle setsubsecheadstyle',
      takes: ['required'],
    },
    {
      names: 'makechapterstyle aliaspagestyle copypagestyle setheadfoot setstocksize settrims',
      takes: ['required', 'required'],
    },
    {
      names:
        'setlrmarginsandblock setulmarginsandblock settypeblocksize settrimmedsize setlrmargins setulmargins',
      takes: ['required', 'required', 'required'],
    },
    {
      names: 'makeevenhead makeoddhead makeevenfoot makeoddfoot',
      takes: ['required', 'required', 'required', 'required'],
    },
  );
  tex.command('chapterstyle', () => {
    const style = tex.stringArgument();
    if (/^(section|hangnum|article|reparticle|tandh)$/.test(style))
      tex.macros({ '@heading@label@chapter': '\\thechapter' });
    else if (style !== 'default') reportOption(tex, '\\chapterstyle', style);
  });
  readNext(doc.tex, '\\RequirePackage{booktabs,tabularx}');
}

/** Slides, each of which becomes a section. */
export function foils(doc: Typesetter): void {
  paperOnly(
    doc.tex,
    { names: 'MyLogo Restriction leftheader rightheader rightfooter', takes: ['required'] },
    { names: 'LogoOn LogoOff' },
  );
  readNext(
    doc.tex,
    String.raw`\newcommand\foilhead[2][]{\section*{#2}\addcontentsline{toc}{section}{}}\let\rotatefoilhead\foilhead`,
    ...['Theorem', 'Lemma', 'Corollary', 'Proposition', 'Definition'].map(
      (name) => `\\newtheorem{${name}}{${name}}\\newtheorem*{${name}*}{${name}}`,
    ),
    String.raw`\newenvironment{Proof}{\par\textbf{Proof.} }{~\ensuremath{\square}\par}`,
  );
}
