import type { Catalogue } from '../../declarations.js';
import { babel, german } from '../babel.js';
import { csquotes, quotmark } from '../csquotes.js';
import { datetime, datetime2 } from '../datetime.js';

/** Languages, quotation marks and dates. */
export const LANGUAGES: Catalogue = {
  babel: {
    setup: babel,
    options: {
      honoured: 'english, american, british, USenglish, UKenglish, german, ngerman, french, greek, main',
    },
  },
  csquotes: { setup: csquotes, options: { honoured: 'autostyle, babel, german, french' } },
  datetime: { setup: datetime, options: { honoured: 'nodayofweek' } },
  datetime2,
  'german ngerman': german,
  quotmark,
};
