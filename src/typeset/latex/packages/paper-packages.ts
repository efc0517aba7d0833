import { newSwitch } from '../../../read/tex/conditionals.js';
import { newRegisters } from '../../../read/tex/registers.js';
import type { Catalogue } from '../declarations.js';
import { ignore, skipArguments } from '../ignore.js';
import { fontEncoding } from '../ligatures.js';
import type { Setup } from '../typesetter.js';

/** They shape paper, or choose fonts and encodings, and have no commands that a document needs. */
const SILENT = `inputenc texnansi type1cm type1ec ae aecompl fix-cm fixltx2e etex luatex85 cmap upquote
  a4 a4wide fullpage parskip indentfirst flushend flafter endfloat stfloats dblfloatfix draftcopy emptypage layout
  lmodern times mathptmx mathptm mathtime mathpazo palatino helvet courier charter ccfonts eulervm euler concrete bookman
  newcent utopia fourier libertine kpfonts txfonts pxfonts newtxtext newtxmath newtxsf newpxtext newpxmath tgpagella
  tgtermes tgheros tgcursor lucidabr beramono berasans inconsolata zi4 FiraSans FiraMono sourcecodepro mathastext exscale
  anyfontsize breakurl xurl hypcap bookmark chngcntr remreset tocbibind chapterbib bigfoot perpage nag`;

const ignoring =
  (commands: Readonly<Record<string, string>>, lengths = ''): Setup =>
  ({ tex }) => {
    ignore(tex, commands);
    if (lengths) newRegisters(tex, 'glue', lengths);
  };

const CONTENTS_LEVELS = 'part chap sec subsec subsubsec para subpara fig tab'.split(' ');

const tocloft: Setup = ({ tex }) => {
  for (const level of CONTENTS_LEVELS) {
    newRegisters(tex, 'glue', `cftbefore${level}skip cft${level}indent cft${level}numwidth`);
    for (const part of ['font', 'pagefont', 'presnum', 'aftersnum', 'leader', 'dotsep'])
      tex.macros({ [`cft${level}${part}`]: '' });
  }
  newRegisters(tex, 'glue', 'cftbeforetoctitleskip cftaftertoctitleskip cftparskip');
  ignore(tex, { mmm: 'cftsetindents', m: 'cftsetpnumwidth cftsetrmarg tocloftpagestyle cftpagenumbersoff' });
};

const titlesec: Setup = ({ tex }) => {
  tex.command('titleformat', () => skipArguments(tex, tex.star() ? 'mm' : 'mommmmo'));
  ignore(tex, {
    smmmmo: 'titlespacing',
    m: 'titlelabel',
    o: 'titlerule',
    mom: 'newpagestyle renewpagestyle',
  });
};

const setspace: Setup = (doc) => {
  doc.environment('singlespace onehalfspace doublespace', () => {});
  doc.environment('spacing', () => void doc.tex.argument());
  ignore(doc.tex, { '': 'singlespacing onehalfspacing doublespacing', m: 'setstretch' });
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
    skipArguments(tex, 'omo');
  });
  ignore(tex, {
    omo: 'setmainfont setsansfont setmonofont setromanfont setmathfont fontspec',
    om: 'defaultfontfeatures',
    m: 'addfontfeatures addfontfeature',
  });
};

/** The engine that we stand in for is pdfTeX. */
const engineTests: Setup = ({ tex }) => {
  for (const name of ['vtex', 'XeTeX', 'LuaTeX', 'tutex']) newSwitch(tex, name);
  for (const name of ['PDFTeX', 'pdftex']) newSwitch(tex, name, true);
};

export const PAPER_PACKAGES: Catalogue = {
  [SILENT]: { options: { paper: '*' } },
  fontenc: { setup: fontenc, options: { honoured: '*' } },
  t1enc: (doc) => fontenc(doc, ['T1']),
  geometry: {
    setup: ignoring({ m: 'geometry newgeometry savegeometry loadgeometry', '': 'restoregeometry' }),
    options: { paper: '*' },
  },
  microtype: ignoring({ m: 'microtypesetup', om: 'DisableLigatures UseMicrotypeSet' }),
  fancyhdr: ignoring(
    {
      om: 'fancyhead fancyfoot fancyhf lhead chead rhead lfoot cfoot rfoot fancyhfoffset',
      mom: 'fancypagestyle',
    },
    'headwidth',
  ),
  'scrlayer-scrpage scrpage2': ignoring({
    som: 'ihead chead ohead ifoot cfoot ofoot automark',
    '': 'clearscrheadfoot clearpairofpagestyles',
  }),
  placeins: ignoring({ '': 'FloatBarrier' }),
  floatpag: ignoring({ m: 'floatpagestyle rotfloatpagestyle thisfloatpagestyle' }),
  needspace: ignoring({ sm: 'needspace Needspace' }),
  nowidow: ignoring({ o: 'nowidow noclub setnowidow setnoclub' }),
  balance: ignoring({ '': 'balance nobalance' }),
  lineno: ignoring({ so: 'linenumbers modulolinenumbers', '': 'nolinenumbers' }),
  draftwatermark: ignoring({
    m: 'SetWatermarkText SetWatermarkScale SetWatermarkLightness SetWatermarkAngle SetWatermarkFontSize',
  }),
  sectsty: ignoring({
    m: 'allsectionsfont chapterfont sectionfont subsectionfont subsubsectionfont paragraphfont',
  }),
  titletoc: ignoring({ smommmmo: 'titlecontents', mommm: 'dottedcontents', om: 'contentsmargin' }),
  afterpage: ({ tex }) => tex.macros({ afterpage: '{#1}' }),
  'iftex ifvtex ifxetex ifluatex': engineTests,
  'fontspec unicode-math': fontspec,
  setspace,
  titlesec,
  tocloft,
};
