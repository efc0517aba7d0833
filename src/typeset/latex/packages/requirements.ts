/**
 * The packages that a package or a class loads in LaTeX, and on which documents come to rely. A document with
 * todonotes draws with TikZ, say, and never asks for it.
 */
export const REQUIREMENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    algorithm: 'float',
    algorithm2e: 'xspace,relsize',
    csquotes: 'etoolbox',
    datetime: 'etoolbox',
    datetime2: 'etoolbox',
    fixme: 'verbatim',
    glossaries: 'etoolbox,longtable,supertabular',
    'glossaries-extra': 'etoolbox,longtable,supertabular',
    imakeidx: 'multicol',
    'lipics-v2021': 'etoolbox',
    llncs: 'aliascnt',
    mdframed: 'etoolbox',
    memoir: 'etoolbox',
    minted: 'etoolbox,framed',
    orcidlink: 'tikz',
    siunitx: 'etoolbox',
    tabu: 'varwidth',
    todonotes: 'tikz',
    xpatch: 'etoolbox',
  }),
);
