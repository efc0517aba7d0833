import type { Catalogue } from '../../declarations.js';
import { HYPERREF_KEYS } from '../hyperref.js';
import { proof } from '../proof.js';

const DRIVERS = 'pdftex, dvips, dvipdfm, dvipdfmx, xetex, luatex';

/** The commands of these packages are there in every document, so that loading one only checks its options. */
export const BUILT_IN: Catalogue = {
  'isabelle isabellesym isabelletags comment nameref epsf epsfig colortbl ifthen xifthen ifpdf': {},
  // It takes `\infer` back from mathpartir.
  proof,
  'amstext amsbsy amsopn array calc makeidx bm capt-of xparse': {},
  amsmath: {
    options: {
      paper: `fleqn, leqno, reqno, centertags, tbtags, sumlimits, nosumlimits, intlimits, nointlimits, namelimits,
        nonamelimits, cmex10`,
    },
  },
  'amssymb amsfonts latexsym textcomp eurosym cancel': { options: { paper: '*' } },
  'color xcolor': {
    options: {
      paper: `${DRIVERS}, usenames, dvipsnames, svgnames, x11names, table, hyperref, fixpdftex, natural, rgb, cmy, cmyk,
        hsb, gray, RGB, HTML`,
    },
  },
  'graphics graphicx': { options: { paper: `${DRIVERS}, final, draft, hiresbb` } },
  hyperref: { options: HYPERREF_KEYS },
  ulem: { options: { paper: 'normalem' } },
  url: { options: { paper: 'hyphens, obeyspaces, spaces, lowtilde' } },
  // Templates load these and seldom use them. Their commands are reported where they are used.
  'pdfpages dot2texi pgfplotstable': { options: { paper: '*' } },
};
