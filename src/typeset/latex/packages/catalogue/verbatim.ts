import type { Catalogue } from '../../declarations.js';
import { alltt } from '../alltt.js';
import { fancyvrb, shortvrb, verbatim } from '../fancyvrb.js';
import { listings } from '../listings/listings.js';
import { minted } from '../listings/minted.js';

/** Verbatim text and program listings. */
export const VERBATIM: Catalogue = {
  alltt,
  fancyvrb,
  listings: { setup: listings, options: { paper: 'final' } },
  // listings has its key `autogobble` here in any case.
  lstautogobble: ({ tex }) => tex.input.push(tex.tokens('\\RequirePackage{listings}')),
  minted,
  shortvrb,
  verbatim,
};
