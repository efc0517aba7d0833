import { dirname, join } from 'node:path';
import { splitAddress } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { relativeWithSlashes } from '../base/source/paths.js';
import type { Address } from '../base/tree/nodes.js';
import type { OtherEntry } from '../link/code-links.js';
import type { Collected } from '../link/collected.js';
import { resolveLocalLinks } from '../link/local-links.js';
import { TITLE_LEVEL } from '../render/html/blocks.js';
import { Formulas } from '../render/html/formula-markup.js';
import type { Content } from '../render/html/hast.js';
import { footnotes } from '../render/html/page.js';
import { Renderer } from '../render/html/renderer.js';
import { prepareFigures } from '../typeset/figures/prepare.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { pagesFolder } from '../typeset/manual/landing.js';
import { loadMarkdown } from '../typeset/manual/markdown-pages.js';
import { readManual } from '../typeset/manual/read.js';
import { ownSurroundings } from '../typeset/manual/surroundings.js';
import { Katex } from '../typeset/math/katex.js';
import type { XrefManual } from './data.js';
import { linkTargets } from './link-targets.js';
import { placeManual, renderContext, resolveManual } from './manual-pipeline.js';
import type { SiteOptions } from './options.js';
import { OtherEntities } from './other-entities.js';

/** The index.md above several manuals, read as a document of its own. */
export interface HomeText {
  title: string;
  description: string | undefined;
  figures: Asset[];
  /** Links it to the site's entries and pages, and gives all that follows its title. */
  render(
    entries: readonly OtherEntry[],
    manuals: readonly ManualTargets[],
    pages: readonly string[],
  ): Content[];
}

export interface ManualTargets {
  source: ManualSource;
  xref: XrefManual;
}

/** The one place in the manuals that has this label. From the home page, a Markdown page goes by the way to its file. */
function labelInManuals(
  name: string,
  folder: string,
  manuals: readonly ManualTargets[],
): Address | undefined {
  const [found, another] = manuals.flatMap(({ source, xref }) => {
    const isPage = /\.md(#|$)/i.test(name);
    const wanted = isPage ? relativeWithSlashes(pagesFolder(source), join(folder, name)) : name;
    return xref.targets.filter((target) => target.kind === 'label' && target.name === wanted);
  });
  if (!found || another) return undefined;
  const { path, suffix } = splitAddress(found.href);
  return { page: path, id: suffix.slice(1) };
}

/** Points the text's links at labels of the manuals. What remains is left to be resolved, or reported, as usual. */
function linkToManuals(collected: Collected, folder: string, manuals: readonly ManualTargets[]): void {
  collected.pointers = collected.pointers.filter((node) => {
    if (node.type !== 'reference' || collected.targets.exact('label', '', node.name)) return true;
    node.address = labelInManuals(node.name, folder, manuals);
    return node.address === undefined;
  });
}

/** `standIn` is the title if neither the options nor the text give one. */
export async function readHomeText(
  path: string,
  standIn: string,
  options: SiteOptions,
  diagnostics: Diagnostics,
): Promise<HomeText> {
  const { allow = [], cache } = options;
  const source: ManualSource = {
    name: standIn,
    catalog: [],
    theories: [],
    markdown: [path],
    // The pages that it links to belong to the manuals.
    exclude: ['*.md'],
    roots: [dirname(path), ...allow, ...(options.static ? [options.static] : [])],
    staticFolder: options.static,
  };
  const katex = new Katex();
  const settings = {
    ...options,
    isabelleOutput: undefined,
    diagnostics,
    katex,
    surroundings: ownSurroundings([]),
  };
  const read = readManual(source, settings, await loadMarkdown(source, diagnostics));
  const figures = await prepareFigures(read.root, { prefix: '', files: read.files, diagnostics, cache });
  const text = placeManual(read, { ...options, prefix: '', split: 'none' }, diagnostics);
  return {
    title: read.title,
    description: read.landing?.description,
    figures,
    render(entries, manuals, pages) {
      linkToManuals(text.collected, dirname(path), manuals);
      resolveManual(text, { entries: new OtherEntities(entries), declarations: new Map() }, diagnostics);
      resolveLocalLinks(text.collected.localLinks, linkTargets(options, '', pages), diagnostics);
      const html = new Renderer(renderContext(text, new Formulas(katex), diagnostics), 'index.html');
      // The home page has the title as its first heading.
      html.headingLevels.push(TITLE_LEVEL);
      const nodes = read.root.children.filter(
        (node) => node.type !== 'division' || node.role !== 'titlePage',
      );
      return [...html.all(nodes), ...footnotes(html)];
    },
  };
}
