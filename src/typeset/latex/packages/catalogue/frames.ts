import type { Catalogue } from '../../declarations.js';
import { changepage, epigraph, framed, mdframed, multicol, textpos } from '../frames.js';
import { changebar, fixme, footmisc, marginnote, todonotes } from '../notes.js';
import { esoPic } from '../pages.js';

/** Frames, boxes and notes. */
export const FRAMES: Catalogue = {
  changebar,
  changepage: { setup: changepage, options: { paper: 'strict' } },
  epigraph,
  'eso-pic': esoPic,
  fixme: {
    setup: fixme,
    options: { honoured: 'draft, final, status', paper: '*layout, theme, *inline, *margin' },
  },
  footmisc: {
    setup: footmisc,
    options: {
      paper: 'bottom, stable, hang, flushmargin, marginal, para, side, ragged, norule, splitrule, multiple',
    },
  },
  framed,
  marginnote: { setup: marginnote, options: { paper: '*adjust, quiet, verbose, parboxrestore' } },
  mdframed: { setup: mdframed, options: { paper: 'framemethod, tikz, TikZ, xcolor' } },
  textpos: { setup: textpos, options: { paper: 'absolute, overlay, showboxes, quiet, verbose' } },
  multicol,
  todonotes,
};
