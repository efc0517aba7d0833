import type { Catalogue } from '../../declarations.js';
import { authblk } from '../authblk.js';
import { svnMulti } from '../pages.js';
import { acceptWholeDocuments } from '../subfiles.js';
import { orcidlink } from '../text-tools.js';

/** Titles, and the parts that a document is made of. */
export const STRUCTURE: Catalogue = {
  authblk,
  orcidlink,
  standalone: (doc) => doc.state(acceptWholeDocuments),
  'svn-multi': svnMulti,
};
