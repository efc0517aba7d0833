import type { Catalogue } from '../../declarations.js';
import { enumitem } from '../enumitem.js';
import { enumerate, mdwlist, paralist } from '../paralist.js';

export const LISTS: Catalogue = {
  enumerate,
  enumitem: {
    setup: enumitem,
    options: { honoured: 'inline, shortlabels', paper: 'ignoredisplayed, includedisplayed, sizes, loadonly' },
  },
  mdwlist,
  paralist: { setup: paralist, options: { honoured: 'defblank' } },
};
