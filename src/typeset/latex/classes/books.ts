import { readNext } from '../compose.js';
import { reportOption } from '../declarations.js';
import { LEVELS, useChapters } from '../kernel/sections.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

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
  );
}
