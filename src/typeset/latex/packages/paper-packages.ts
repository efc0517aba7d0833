import { newSwitch } from '../../../read/tex/conditionals.js';
import { newRegisters } from '../../../read/tex/registers.js';
import type { Catalogue, Package } from '../declarations.js';
import { fontEncoding } from '../ligatures.js';
import { type PaperCommands, paperOnly } from '../paper-only.js';
import type { Setup } from '../typesetter.js';
import { titlesec, titletoc, tocbibind, tocloft } from './headings.js';
import { draftcopy, draftwatermark } from './pages.js';

/** They choose fonts. A symbol or a command that one of them adds is reported where it is used. */
const FONTS = `texnansi type1cm type1ec ae aecompl fix-cm cmap lmodern times mathptmx mathptm mathtime mathpazo palatino
  helvet courier charter ccfonts eulervm euler concrete bookman newcent utopia fourier libertine libertinus kpfonts
  txfonts pxfonts newtxtext newtxmath newtxsf newpxtext newpxmath tgpagella tgtermes tgheros tgcursor lucidabr beramono
  berasans inconsolata zi4 FiraSans FiraMono sourcecodepro sourcesanspro sourceserifpro ebgaramond mlmodern stix stix2
  XCharter mathdesign mathastext exscale anyfontsize upquote`;

/** They size pages, place floats, break lines, or mend LaTeX. Their further commands are reported where they are used. */
const LAYOUT = `a4 a4wide fullpage parskip indentfirst flushend flafter stfloats dblfloatfix emptypage layout breakurl xurl
  hypcap chngcntr remreset bigfoot perpage nag fixltx2e etex luatex85 scrhack morefloats morewrites`;

/** A package of which every option, and each of these commands, only shapes paper. */
const paperPackage = (...commands: readonly PaperCommands[]): Package => ({
  options: { paper: '*' },
  setup: ({ tex }) => paperOnly(tex, ...commands),
});

const setspace: Setup = (doc) => {
  doc.environment('singlespace onehalfspace doublespace', () => {});
  doc.environment('spacing', () => void doc.tex.argument());
  paperOnly(
    doc.tex,
    { names: 'singlespacing onehalfspacing doublespacing' },
    { names: 'setstretch', takes: ['required'] },
  );
};

/** The last encoding that is named is the document's. */
const fontenc: Setup = (doc, options) => {
  const encoding = doc.state(fontEncoding);
  encoding.value = options.at(-1) ?? encoding.value;
};

const fontspec: Setup = (doc) => {
  const { tex } = doc;
  fontenc(doc, ['TU']);
  tex.command('newfontfamily newfontface', () => {
    tex.macros({ [tex.argument()[0]?.text ?? '']: '' });
    // The font's name, with its features before or after it.
    tex.optional();
    tex.argument();
    tex.optional();
  });
  paperOnly(
    tex,
    {
      names: 'setmainfont setsansfont setmonofont setromanfont setmathfont fontspec',
      takes: ['optional', 'required', 'optional'],
      losesNoWords: true,
    },
    { names: 'defaultfontfeatures addfontfeatures addfontfeature', takes: ['optional', 'required'] },
  );
};

/** The engine that we stand in for is pdfTeX. */
const engineTests: Setup = ({ tex }) => {
  for (const name of ['vtex', 'XeTeX', 'LuaTeX', 'tutex']) newSwitch(tex, name);
  for (const name of ['PDFTeX', 'pdftex']) newSwitch(tex, name, true);
};

/** A site has no heads and feet, so prose in them is reported. */
const fancyhdr: Setup = ({ tex }) => {
  newRegisters(tex, 'glue', 'headwidth');
  paperOnly(
    tex,
    {
      names: 'fancyhead fancyfoot fancyhf lhead chead rhead lfoot cfoot rfoot fancyhfoffset',
      takes: ['optional', 'required'],
    },
    { names: 'fancypagestyle', takes: ['required', 'optional', 'required'] },
  );
};

export const PAPER_PACKAGES: Catalogue = {
  [`${FONTS} ${LAYOUT}`]: { options: { paper: '*' } },
  // A file is decoded before it is read as TeX, and an encoding that is not known is reported then.
  'inputenc inputenx': {
    options: { honoured: '*' },
    setup: ({ tex }) => tex.macros({ 'inputencoding#1': '' }),
  },
  // A float stays where it is written, so it needs no mark there.
  endfloat: { options: { paper: 'nomarkers, nolists, noheads, figuresfirst, tablesfirst' } },
  fontenc: { setup: fontenc, options: { honoured: '*' } },
  t1enc: (doc) => fontenc(doc, ['T1']),
  'fontspec unicode-math': { setup: fontspec, options: { paper: '*' } },
  'iftex ifvtex ifxetex ifluatex': engineTests,
  geometry: paperPackage(
    { names: 'geometry newgeometry savegeometry loadgeometry', takes: ['required'] },
    { names: 'restoregeometry' },
  ),
  typearea: paperPackage({ names: 'typearea', takes: ['optional', 'required'] }, { names: 'recalctypearea' }),
  microtype: paperPackage(
    { names: 'microtypesetup', takes: ['required'] },
    { names: 'DisableLigatures UseMicrotypeSet', takes: ['optional', 'required'] },
  ),
  bookmark: paperPackage(
    { names: 'bookmarksetup', takes: ['required'] },
    { names: 'bookmark', takes: ['optional', 'required'], losesNoWords: true },
  ),
  silence: paperPackage(
    {
      names: 'WarningFilter ErrorFilter',
      takes: ['star', 'optional', 'required', 'required'],
      losesNoWords: true,
    },
    { names: 'WarningsOff WarningsOn ActivateWarningFilters', takes: ['star', 'optional'] },
  ),
  fancyhdr,
  'scrlayer-scrpage scrpage2': paperPackage(
    { names: 'ihead chead ohead ifoot cfoot ofoot automark', takes: ['star', 'optional', 'required'] },
    { names: 'clearscrheadfoot clearpairofpagestyles' },
  ),
  placeins: paperPackage({ names: 'FloatBarrier' }),
  floatpag: paperPackage({
    names: 'floatpagestyle rotfloatpagestyle thisfloatpagestyle',
    takes: ['required'],
  }),
  needspace: paperPackage({ names: 'needspace Needspace', takes: ['star', 'required'] }),
  nowidow: paperPackage({ names: 'nowidow noclub setnowidow setnoclub', takes: ['optional'] }),
  balance: paperPackage({ names: 'balance nobalance' }),
  lineno: paperPackage(
    { names: 'linenumbers modulolinenumbers', takes: ['star', 'optional'] },
    { names: 'nolinenumbers' },
  ),
  sectsty: paperPackage({
    names: 'allsectionsfont chapterfont sectionfont subsectionfont subsubsectionfont paragraphfont',
    takes: ['required'],
  }),
  afterpage: ({ tex }) => tex.macros({ afterpage: '{#1}' }),
  setspace: { setup: setspace, options: { paper: '*' } },
  draftcopy,
  draftwatermark,
  titlesec,
  titletoc,
  tocbibind,
  tocloft,
};
