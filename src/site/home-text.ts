import { dirname } from 'node:path';
import type { Diagnostics } from '../base/source/diagnostics.js';
import type { OtherEntry } from '../link/code-links.js';
import { resolveLocalLinks } from '../link/local-links.js';
import { Formulas } from '../render/html/formula-markup.js';
import type { Content } from '../render/html/hast.js';
import { footnotes } from '../render/html/page.js';
import { Renderer } from '../render/html/renderer.js';
import { prepareFigures } from '../typeset/figures/prepare.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { loadMarkdown } from '../typeset/manual/markdown-pages.js';
import { readManual } from '../typeset/manual/read.js';
import { ownSurroundings } from '../typeset/manual/surroundings.js';
import { Katex } from '../typeset/math/katex.js';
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
  render(entries: readonly OtherEntry[], pages: readonly string[]): Content[];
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
    render(entries, pages) {
      resolveManual(text, { entries: new OtherEntities(entries), declarations: new Map() }, diagnostics);
      resolveLocalLinks(text.collected.localLinks, linkTargets(options, '', pages), diagnostics);
      const html = new Renderer(renderContext(text, new Formulas(katex), diagnostics), 'index.html');
      // The home page has the title as its first heading.
      html.headingLevels.push(-2);
      const nodes = read.root.children.filter(
        (node) => node.type !== 'division' || node.role !== 'titlePage',
      );
      return [...html.all(nodes), ...footnotes(html)];
    },
  };
}
