import type { Catalogue } from '../../declarations.js';
import { changepage, epigraph, framed, mdframed, multicol } from '../frames.js';
import { fixme, footmisc, marginnote, todonotes } from '../notes.js';
import { esoPic } from '../pages.js';

/** Frames, boxes and notes. */
export const FRAMES: Catalogue = {
  changepage,
  epigraph,
  'eso-pic': esoPic,
  fixme: { setup: fixme, options: { honoured: 'draft, final' } },
  footmisc: { setup: footmisc, options: { paper: 'bottom, stable, hang, flushmargin' } },
  framed,
  marginnote,
  mdframed,
  multicol,
  todonotes: { setup: todonotes, options: { honoured: 'disable' } },
};
