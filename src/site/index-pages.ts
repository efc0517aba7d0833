import type { Node } from '../base/tree/nodes.js';
import { fill } from '../base/words/words.js';
import { declarationIndex } from '../link/declaration-index.js';
import { firstSentence } from '../link/descriptions.js';
import { slug } from '../link/ids.js';
import { entityIndexes, wordIndexes } from '../link/indexes.js';
import type { Target } from '../link/targets.js';
import { type CodeTool, toolGist } from '../link/tools.js';
import { declarationIndexContent } from '../render/html/declaration-index.js';
import { declarationLink } from '../render/html/declarations.js';
import { type Content, classed, element, textNode } from '../render/html/hast.js';
import {
  entityIndexContent,
  generalIndexContent,
  type IndexRow,
  placeLinks,
} from '../render/html/indexes.js';
import type { Renderer } from '../render/html/renderer.js';
import type { Draft } from './manual-pages.js';
import type { PlacedManual } from './manual-pipeline.js';
import { shortened } from './shortened.js';
import { theoryListContent } from './theory-list.js';

const LONGEST_GIST = 300;

function entryRow(target: Target, html: Renderer): IndexRow {
  const quoted = (nodes: readonly Node[]): Content[] => html.withoutLinks(() => html.copy(nodes));
  return {
    name: target.name,
    href: html.href(target.address),
    badge: target.logic,
    signature: quoted(target.signature ?? []),
    places: [
      ...placeLinks([{ ...target, main: true }, ...target.references], html),
      ...(target.declaredAt ? [declarationLink(target.declaredAt, html)] : []),
    ],
    gist: quoted(firstSentence(target)),
  };
}

function toolRow(tool: CodeTool, html: Renderer): IndexRow {
  const { name, address, section, declaration } = tool;
  const gist = shortened(toolGist(tool), LONGEST_GIST);
  return {
    name,
    href: html.href(address),
    badge: '',
    signature: declaration.parameters ? [classed('code', 'formal', [textNode(declaration.parameters)])] : [],
    places: section ? placeLinks([tool], html) : [textNode(declaration.origin.name)],
    gist: gist ? [textNode(gist)] : [],
    isDeclaredInCode: true,
  };
}

const wordIndexPath = (prefix: string, name = ''): string =>
  `${prefix}index-general${name && `-${slug(name)}`}.html`;

/** The pages of the indexes that the document itself prints, unless they are empty. */
export function printedIndexPaths({ root, prefix, collected, words }: PlacedManual): string[] {
  if (!root.printedIndexes) return [];
  return wordIndexes(collected, words)
    .map(({ declared }) => declared?.name ?? '')
    .filter((name) => root.printedIndexes?.includes(name))
    .map((name) => wordIndexPath(prefix, name));
}

/** A manual's indexes: of its theories, of its commands, methods and attributes, of its declarations, and the general one. */
export function indexDrafts(manual: PlacedManual): Draft[] {
  if (manual.earlierIndexes) return manual.earlierIndexes;
  const { title, prefix, collected, code, words, theoryList } = manual;
  const index = (path: string, heading: string, render: Draft['render']): Draft => ({
    path,
    kind: 'index',
    title: heading,
    number: undefined,
    description: fill(words.indexOfManual, { index: heading, manual: title }),
    render,
  });
  const entities = entityIndexes<Target | CodeTool>([...collected.targets.all, ...code.tools.all], words).map(
    ({ name, title: heading, targets }) =>
      index(`${prefix}${name}.html`, heading, (html) => {
        const rows = targets.map((each) =>
          'printedName' in each ? toolRow(each, html) : entryRow(each, html),
        );
        return entityIndexContent(heading, rows, words);
      }),
  );
  const declared = declarationIndex(code, prefix);
  const declarations = declared.pages.map(({ path, initials }) => {
    const range = declared.pages.length > 1 ? [...new Set([initials[0], initials.at(-1)])].join('–') : '';
    const heading = range ? `${words.indexOfDeclarations}, ${range}` : words.indexOfDeclarations;
    return index(path, heading, (html) => declarationIndexContent(heading, declared, html));
  });
  const name = entities.length + declarations.length > 0 ? words.generalIndex : words.index;
  const general = wordIndexes(collected, words).map(({ declared: own, items }) => {
    const heading = own?.title ?? name;
    return index(wordIndexPath(prefix, own?.name), heading, (html) => {
      const prologue = own?.prologue.length ? [element('p', {}, html.all(own.prologue))] : [];
      return generalIndexContent(heading, items, html).toSpliced(1, 0, ...prologue);
    });
  });
  const theories = theoryList
    ? [index(`${prefix}index-theories.html`, words.theories, (html) => theoryListContent(theoryList, html))]
    : [];
  return [...theories, ...entities, ...declarations, ...general];
}
