import type { Catalogue } from '../../declarations.js';
import { BABEL_OPTIONS, babel, german } from '../babel/babel.js';
import { CSQUOTES_OPTIONS, csquotes, quotmark } from '../csquotes.js';
import { datetime, datetime2 } from '../datetime.js';

/** Languages, quotation marks and dates. */
export const LANGUAGES: Catalogue = {
  babel: { setup: babel, options: BABEL_OPTIONS },
  csquotes: { setup: csquotes, options: CSQUOTES_OPTIONS },
  datetime: { setup: datetime, options: { honoured: 'dayofweek, nodayofweek, long', paper: 'raise, level' } },
  datetime2,
  'german ngerman': german,
  quotmark,
};
