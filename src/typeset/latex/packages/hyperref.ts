import type { Node, Reference } from '../../../base/tree/nodes.js';
import { findAll, isAnchor, isParent, text } from '../../../base/tree/walk.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, Cat, characters } from '../../../read/tex/tokens.js';
import type { Labelled } from '../counters.js';
import type { Keys } from '../declarations.js';
import { type LabelledThing, labelledThings, readReference } from '../kernel/references.js';
import { theoremReferences, theoremTitles } from '../kernel/theorems.js';
import { rawInline } from '../kernel/verbatim.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { declaredFloats } from './floats.js';
import { afterAll } from './later.js';

export const HYPERREF_KEYS: Keys = {
  paper: `pdftex, dvips, dvipdfm, dvipdfmx, xetex, luatex, ps2pdf, pdf*, bookmarks*, *color, *border, colorlinks, hidelinks,
    ocgcolorlinks, frenchlinks, pageanchor, plainpages, breaklinks, unicode, psdextra, linktoc*, hyperfootnotes, hyperindex,
    hyperfigures, hypertexnames, naturalnames, nesting, raiselinks, final, draft, *paper, backref=false, pagebackref=false`,
};

const AUTOREF_NAMES: Readonly<Record<string, string>> = {
  part: 'Part',
  chapter: 'chapter',
  section: 'section',
  subsection: 'subsection',
  subsubsection: 'subsubsection',
  paragraph: 'paragraph',
  subparagraph: 'subparagraph',
  appendix: 'Appendix',
  figure: 'Figure',
  table: 'Table',
  equation: 'Equation',
  footnote: 'footnote',
  theorem: 'Theorem',
  item: 'item',
};

/** An address, in which `%`, `#` and `~` are ordinary characters. */
export function readUrl(doc: Typesetter): string {
  const { tex } = doc;
  if (tex.input.lexer?.lookingAt(/[^\s{\\\uFFFC]/y)) return rawInline(doc).text;
  tex.scope.enter();
  tex.setCatcodes('%#~&$^_', Cat.Other);
  const tokens = tex.argument();
  tex.scope.leave();
  return tex
    .string(
      tokens.map((token) =>
        (token.cat === Cat.Control || token.cat === Cat.Active) && /^[~^]$/.test(token.text)
          ? { cat: Cat.Other, text: token.text }
          : token,
      ),
    )
    .replace(/\s+|\{\}/g, '');
}

/** A copy to stand elsewhere, without what marks the original's place. */
function quoted(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    if (isAnchor(node) || node.type === 'footnote') return [];
    if (!isParent(node)) return [node];
    return node.type === 'entity' ? quoted(node.children) : [{ ...node, children: quoted(node.children) }];
  });
}

/** The title of what a label names, unless that is the title of its section. */
function ownTitle(doc: Typesetter, { labelled: { owner }, title }: LabelledThing): Node[] | undefined {
  if (title.length > 0) return doc.line(title);
  if (owner?.type === 'figure' || owner?.type === 'caption')
    return findAll([owner], 'caption').find(({ kind }) => kind === owner.kind)?.children;
  return owner?.type === 'heading' ? owner.children : undefined;
}

function withoutFinalStop(nodes: Node[]): Node[] {
  const last = nodes.at(-1);
  return last?.type === 'text' ? nodes.with(-1, text(last.value.replace(/\.$/, ''))) : nodes;
}

/** What `\autoref` takes a label for. */
function kindOf(doc: Typesetter, { counter, sharedCounter, isAppendix, owner }: Labelled): string {
  if (owner?.type === 'heading' && !owner.number && !owner.caption)
    return owner.level > 0 ? 'section' : 'chapter';
  // To hyperref, the appendices of a class with a hidden chapter would be chapters too.
  if (isAppendix && doc.tex.isDefined('thechapter') === doc.counters.has('chapter')) return 'appendix';
  if (owner?.type === 'listItem' && !sharedCounter && counter !== 'ALG@line') return 'item';
  return doc.state(theoremReferences).useTitles ? counter : (sharedCounter ?? counter);
}

/** Empty for a kind that has no name, of which only the number is printed. */
function nameOf(doc: Typesetter, kind: string): string {
  const endings = doc.state(declaredFloats).has(kind) ? ['autorefname'] : ['autorefname', 'name'];
  const macro = endings.map((ending) => kind + ending).find((name) => doc.tex.meaning(name).kind === 'macro');
  const title = doc.state(theoremReferences).useTitles ? doc.state(theoremTitles).get(kind) : undefined;
  return doc.plain(macro ?? title ?? []);
}

export function hyperref(doc: Typesetter): void {
  const { tex, out } = doc;
  const linkTo = (name: string): void => {
    const reference: Reference = { type: 'reference', name, shows: 'children', children: [], at: tex.at() };
    doc.withArgument(() => doc.openInline(reference));
  };

  tex.command('url', (token) => {
    const url = readUrl(doc);
    out.inline({ type: 'link', url, children: [text(url)], at: tex.at(token) });
  });
  tex.command('nolinkurl path', () =>
    out.inline({ type: 'code', variant: 'verbatim', children: [text(readUrl(doc))] }),
  );
  tex.command('href', (token) => {
    tex.optional();
    const url = readUrl(doc);
    doc.withArgument(() => doc.openInline({ type: 'link', url, children: [], at: tex.at(token) }));
  });
  tex.command('hyperref', () => {
    const name = tex.optionalString();
    if (name === undefined) dropArguments(tex, 'hyperref', ['required', 'required', 'required']);
    else linkTo(name);
  });
  tex.command('hyperlink', () => linkTo(`target:${tex.stringArgument()}`));
  tex.command('hypertarget', (token) => {
    out.inline({
      type: 'label',
      name: `target:${tex.stringArgument()}`,
      number: '',
      counter: '',
      at: tex.at(token),
    });
  });

  tex.command('nameref', (token) => {
    const reference = readReference(doc, 'title', token);
    out.inline(reference);
    afterAll(doc, () => {
      const thing = doc.state(labelledThings).get(reference.name);
      const title = thing && ownTitle(doc, thing);
      if (title) Object.assign(reference, { shows: 'children', children: withoutFinalStop(quoted(title)) });
    });
  });
  for (const [counter, name] of Object.entries(AUTOREF_NAMES))
    tex.macros({ [`${counter}autorefname`]: name });
  tex.command('autoref', (token) => {
    // These names change with the language, so they are taken here.
    const names = new Map(Object.keys(AUTOREF_NAMES).map((kind) => [kind, doc.plain(`${kind}autorefname`)]));
    const reference = readReference(doc, 'number', token);
    out.inline(reference);
    afterAll(doc, () => {
      const labelled = doc.state(labelledThings).get(reference.name)?.labelled;
      if (!labelled) return;
      const kind = kindOf(doc, labelled);
      reference.prefixes = { [labelled.counter]: names.get(kind) ?? nameOf(doc, kind) };
    });
  });

  tex.command('urldef', () => {
    const name = readDefinedName(tex);
    const command = tex.argument();
    const url = braced(characters(readUrl(doc)));
    if (name) tex.assign(name, constantMacro([...command, ...url]));
  });
  tex.macros({
    'texorpdfstring#2': '#1',
    hyperpage: '#1',
    UrlFont: '',
    UrlBreaks: '',
    pageautorefname: 'page',
    autopageref: '\\pageautorefname~\\pageref',
    hyperdef: '\\hypertarget{#1.#2}',
  });
  paperOnly(
    tex,
    { names: 'hypersetup', takes: ['required'], keys: HYPERREF_KEYS },
    { names: 'urlstyle pdfstringdefDisableCommands', takes: ['required'], losesNoWords: true },
    { names: 'pdfbookmark', takes: ['optional', 'required', 'required'], losesNoWords: true },
    {
      names: 'currentpdfbookmark subpdfbookmark belowpdfbookmark',
      takes: ['required', 'required'],
      losesNoWords: true,
    },
  );
  tex.lock('url href');
}
