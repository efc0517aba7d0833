import { dirname, resolve } from 'node:path';
import type { Root } from 'hast';
import type { Processor, Transformer } from 'unified';
import type { VFile } from 'vfile';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { some } from '../../base/tree/walk.js';
import { resolveLocalLinks } from '../../link/local-links.js';
import { Formulas } from '../../render/html/formula-markup.js';
import { unshared } from '../../render/html/hast.js';
import { footnotes } from '../../render/html/page.js';
import { Renderer } from '../../render/html/renderer.js';
import { fields } from '../../site/config/checks.js';
import { checkOptions, SITE_CHECKS } from '../../site/config/options.js';
import { LinkedSites, linkedEntries } from '../../site/linked-sites.js';
import { placeManual, renderContext, resolveManual } from '../../site/manual-pipeline.js';
import type { SiteOptions } from '../../site/options.js';
import { OtherEntities } from '../../site/other-entities.js';
import { needsPreparing, prepareFigures } from '../../typeset/figures/prepare.js';
import type { Asset } from '../../typeset/figures/settings.js';
import { type Manual, readManual } from '../../typeset/manual/read.js';
import { ownSurroundings } from '../../typeset/manual/surroundings.js';
import { Katex } from '../../typeset/math/katex.js';

const OPTIONS = [
  'tags',
  'macros',
  'antiquotations',
  'allow',
  'isabelleOutput',
  'library',
  'browserInfo',
  'links',
  'cache',
  'language',
  'words',
] as const;

export type TheoryOptions = Pick<SiteOptions, (typeof OPTIONS)[number]>;

declare module 'vfile' {
  interface DataMap {
    /** The files that the HTML refers to, such as figures. */
    isadocAssets: Asset[];
  }
}

/** What the parser gives: the theory's text, still unread. */
interface TheorySource {
  type: 'isabelleTheory';
  value: string;
}

const THEORY_CHECK = fields(Object.fromEntries(OPTIONS.map((name) => [name, SITE_CHECKS[name]])));

function render(read: Manual, katex: Katex, options: TheoryOptions, diagnostics: Diagnostics): Root {
  const manual = placeManual(read, { ...options, prefix: '', split: 'none' }, diagnostics);
  const entries = new OtherEntities(linkedEntries(options.links ?? [], diagnostics));
  resolveManual(manual, { entries, declarations: new Map() }, diagnostics);
  // A theory alone has no site, so every relative link in it is reported.
  resolveLocalLinks(
    manual.collected.localLinks,
    { paths: new Set(), prefix: '', staticFolder: undefined },
    diagnostics,
  );
  const html = new Renderer(renderContext(manual, new Formulas(katex), diagnostics), 'index.html');
  return { type: 'root', children: unshared([...html.all(read.root.children), ...footnotes(html)]) };
}

function passOn(diagnostics: Diagnostics, file: VFile): void {
  for (const { severity, code, message, hint, line, column, file: path } of diagnostics.all) {
    // Text without a path has no file's name to disagree with.
    if (code === 'theory-name' && !file.path) continue;
    const fatal = severity === 'note' ? undefined : severity === 'error';
    Object.assign(file.message(message, { place: { line, column }, ruleId: code, source: 'isadoc' }), {
      fatal,
      file: path,
      note: hint,
    });
  }
}

/** A unified plugin that reads a theory and gives hast. It runs synchronously unless the theory has figures. */
export function isadocParse(this: Processor, options: TheoryOptions = {}): Transformer<TheorySource, Root> {
  checkOptions(options, THEORY_CHECK, 'isadoc');
  // The work is left to the transformer, which may wait and can leave messages on the file.
  this.parser = (value) => ({ type: 'isabelleTheory', value });

  return ({ value }: TheorySource, file: VFile): Root | Promise<Root> => {
    const written = file.path ?? 'Theory.thy';
    const path = file.cwd === process.cwd() ? written : resolve(file.cwd, written);
    const diagnostics = new Diagnostics();
    const katex = new Katex();
    const roots = [...(file.path ? [dirname(path)] : []), ...(options.allow ?? [])];
    const unsaved = new Map([[path, value]]);
    const surroundings = {
      ...ownSurroundings(options.library),
      linked: new LinkedSites(options.links ?? []).theories(diagnostics),
    };
    const manual = readManual(
      { name: '', catalog: [], theories: [path], roots, unsaved },
      { ...options, diagnostics, katex, surroundings },
    );
    const finish = (assets: Asset[]): Root => {
      const root = render(manual, katex, options, diagnostics);
      file.data.isadocAssets = assets;
      passOn(diagnostics, file);
      return root;
    };
    if (!some(manual.root.children, needsPreparing)) return finish([]);
    return prepareFigures(manual.root, {
      prefix: '',
      files: manual.files,
      diagnostics,
      cache: options.cache,
    }).then(finish);
  };
}
