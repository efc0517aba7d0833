import { ordinaryInText } from '../digest.js';
import type { Setup } from '../typesetter.js';
import { acronym } from './acronym.js';
import { algorithm2e } from './algorithm2e.js';
import { algorithm, algorithmic, algpseudocode } from './algorithms.js';
import { alltt } from './alltt.js';
import { amsthm, theorem } from './amsthm.js';
import { authblk } from './authblk.js';
import { babel, german } from './babel.js';
import { biblatex } from './biblatex.js';
import { chicago, cite } from './citations.js';
import { cleveref, varioref } from './cleveref.js';
import { csquotes, quotmark } from './csquotes.js';
import { datetime, datetime2 } from './datetime.js';
import { DRAWING_PACKAGES } from './drawings.js';
import { enumitem } from './enumitem.js';
import { fancyvrb, shortvrb, verbatim } from './fancyvrb.js';
import { caption, float, rotating, wrapfig } from './floats.js';
import { changepage, epigraph, framed, mdframed, multicol } from './frames.js';
import { supertabular } from './long-tables.js';
import { longtable } from './longtable.js';
import { MANUAL_PACKAGES } from './manual-packages.js';
import { mathpartir } from './mathpartir.js';
import { fractions, mathtools } from './mathtools.js';
import { natbib } from './natbib.js';
import { fixme, footmisc, marginnote, nomencl, todonotes } from './notes.js';
import { esoPic, lastpage, standalone, svnMulti } from './pages.js';
import { PAPER_PACKAGES } from './paper-packages.js';
import { enumerate, mdwlist, paralist } from './paralist.js';
import { environ, etoolbox, keyval, multidef, patching } from './programming.js';
import { prooftree } from './prooftree.js';
import { subcaption, subfig, subfigure } from './subfigures.js';
import { SYMBOL_PACKAGES } from './symbols.js';
import { booktabs, makecell, multirow, pbox, tabu, tabularx, threeparttable } from './tables.js';
import {
  doi,
  extdash,
  hyphenat,
  orcidlink,
  ragged2e,
  relsize,
  soul,
  tabto,
  versions,
  xspace,
} from './text-tools.js';

/** Their commands are there in every document. */
const BUILT_IN = `isabelle isabellesym isabelletags pdfsetup comment hyperref url nameref graphics graphicx epsf epsfig color
  xcolor colortbl ifthen xifthen ifpdf proof amsmath amssymb amsfonts amstext amsbsy amsopn latexsym textcomp eurosym array
  calc makeidx ulem bm cancel capt-of xparse`;

/** Templates load these and seldom use them. Loading is harmless; their commands are reported where they are used. */
const LOADED_ONLY = 'pdfpages dot2texi';

/** A key may name several packages. */
const SETUPS: Readonly<Record<string, Setup>> = {
  [`${BUILT_IN} ${LOADED_ONLY}`]: () => {},
  ...{ 'eso-pic': esoPic, lastpage, standalone, 'svn-multi': svnMulti },
  ...{ multidef, pbox, tabto, tabu },
  ...PAPER_PACKAGES,
  ...SYMBOL_PACKAGES,
  ...{
    amsthm,
    'theorem ntheorem': theorem,
    mathpartir,
    prooftree,
    mathtools,
    'nicefrac xfrac units': fractions,
  },
  ...{ enumerate, enumitem, mdwlist, paralist },
  ...{ booktabs, longtable, makecell, multirow, supertabular, 'tabularx tabulary': tabularx, threeparttable },
  ...{ caption, float, 'rotating lscape pdflscape': rotating, subcaption, subfig, subfigure, wrapfig },
  ...{ biblatex, chicago, cite, cleveref, doi, natbib, varioref },
  ...{ algorithm, algorithm2e, algorithmic, 'algpseudocode algorithmicx': algpseudocode },
  ...{ alltt, fancyvrb, shortvrb, verbatim },
  ...{ changepage, epigraph, framed, mdframed, multicol },
  ...{ acronym, fixme, footmisc, marginnote, nomencl, todonotes },
  ...{ authblk, babel, csquotes, datetime, datetime2, 'german ngerman': german, orcidlink, quotmark },
  ...{ extdash, hyphenat, ragged2e, relsize, soul, 'version versions': versions, xspace },
  ...{ environ, etoolbox, 'keyval xkeyval': keyval, 'xpatch regexpatch': patching },
  underscore: (doc) => void doc.state(ordinaryInText).add('_'),
  ...MANUAL_PACKAGES,
  ...DRAWING_PACKAGES,
};

export const PACKAGES: ReadonlyMap<string, Setup> = new Map(
  Object.entries(SETUPS).flatMap(([names, setup]) =>
    names.split(/\s+/).map((name) => [name, setup] as const),
  ),
);
