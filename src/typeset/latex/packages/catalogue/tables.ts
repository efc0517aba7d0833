import type { Catalogue } from '../../declarations.js';
import { supertabular } from '../long-tables.js';
import { longtable } from '../longtable.js';
import { booktabs, makecell, multirow, pbox, tabu, tabularx, threeparttable } from '../tables.js';

export const TABLES: Catalogue = {
  booktabs,
  longtable,
  makecell,
  multirow,
  pbox,
  supertabular,
  tabu,
  'tabularx tabulary': tabularx,
  threeparttable: { setup: threeparttable, options: { paper: 'flushleft, para, online, normal' } },
};
