import { append } from '../base/source/multimap.js';
import {
  type Declaration,
  type DeclaredName,
  type DeclaringCommand,
  isToolKind,
  type NameUse,
} from '../base/tree/declaration.js';
import type { Heading, Node, Paragraph } from '../base/tree/nodes.js';
import { findFirst, isParent, plainText } from '../base/tree/walk.js';
import type { Collected } from './collected.js';
import { entityId, UniqueNames } from './ids.js';
import type { Page } from './pages.js';
import { allSections, type Occurrence, type Section } from './targets.js';

/** A declaration that the manual shows. */
export interface ShownDeclaration extends Occurrence {
  declaration: Declaration;
  /** As the pages print it: with the characters of its symbols, and `⇩` before a subscript. */
  printedName: string;
  /** The command that declares it, as far as that is shown. */
  command: DeclaringCommand | undefined;
  /** For a tool: the text just before its code. */
  introduction: readonly Paragraph[];
}

export interface ShownUse {
  node: NameUse;
  section: Section | undefined;
  isInCode: boolean;
  /** The declaration in whose statement or proof it stands. */
  user: Declaration | undefined;
}

/** What the code of a manual declares and uses. What the document hides is not among it. */
export interface CodeNames {
  /** By their keys, in reading order. */
  declarations: Map<string, ShownDeclaration>;
  uses: ShownUse[];
}

/** Gives each declaration of the pages its anchor. `printed` gives a name with the characters of its symbols. */
export function collectCodeNames(
  pages: readonly Page[],
  collected: Collected,
  printed: (name: string) => string,
): CodeNames {
  const found: CodeNames = { declarations: new Map(), uses: [] };
  const sections = new Map<Heading, Section>(
    allSections(collected.sections).map((each) => [each.heading, each]),
  );
  const takenIds = new Map<string, string[]>();
  for (const { address } of collected.targets.all) append(takenIds, address.page, address.id ?? '');
  let section: Section | undefined;

  function idOf(kind: Declaration['kind'], name: string): string {
    if (!isToolKind(kind)) return entityId(kind, '', name);
    // An entry that the manual writes for a tool keeps the plain id.
    return entityId(kind, collected.targets.exact(kind, '', printed(name)) ? 'code' : '', printed(name));
  }

  for (const page of pages) {
    const ids = new UniqueNames(takenIds.get(page.path));
    /** The paragraphs since the last heading or code, and those that came before the present code. */
    let prose: Paragraph[] = [];
    let before: Paragraph[] = [];
    let isInCode = false;
    let isFirstInCode = false;
    let user: Declaration | undefined;
    let command: DeclaringCommand | undefined;
    if (!page.heading) section = undefined;

    /** The text before a block of code introduces its first declaration, and any later one that it names. */
    function introductionOf({ kind, name }: Declaration): Paragraph[] {
      if (!isToolKind(kind)) return [];
      if (isFirstInCode) return before;
      const words = plainText(before).split(/[^\w']+/);
      return words.includes(name) ? before : [];
    }

    function declare(node: DeclaredName): void {
      node.ids = [];
      // One node can stand in two places, as the content of a saved box does.
      for (const declaration of node.declarations.filter(({ key }) => !found.declarations.has(key))) {
        const { key, kind, name, alias } = declaration;
        const id = ids.take(idOf(kind, name));
        node.ids.push(id, ...(alias ? [ids.take(idOf(kind, alias))] : []));
        const address = { page: page.path, id };
        const introduction = introductionOf(declaration);
        found.declarations.set(key, {
          declaration,
          printedName: isToolKind(kind) ? printed(name) : printed(name).replaceAll('\\<^sub>', '⇩'),
          address,
          section,
          command,
          introduction,
        });
      }
    }

    function visit(nodes: readonly Node[]): void {
      for (const node of nodes) {
        const { type } = node;
        if (type === 'text') continue;
        if (type === 'nameUse') found.uses.push({ node, section, isInCode, user });
        else if (type === 'codeRun') visit(node.names);
        else if (type === 'declaredName') declare(node);
        else if (type === 'declaringCommand') {
          command = node;
          const first = findFirst(node.children, (child) => child.type === 'declaredName');
          user = first?.type === 'declaredName' ? first.declarations[0] : undefined;
        } else if (type === 'span' && node.role === 'proof') user = node.proves;
        else if (type === 'paragraph') prose.push(node);
        else if (type === 'heading') {
          section = sections.get(node) ?? section;
          prose = [];
        } else if (type === 'codeBlock' && node.variant === 'theory') {
          [before, prose] = [prose, []];
          isFirstInCode = true;
          isInCode = true;
        }
        if (isParent(node) && !node.isShared) visit(node.children);
        if (type === 'declaringCommand') {
          command = undefined;
          isFirstInCode = false;
        }
        if (type === 'declaringCommand' || (type === 'span' && node.role === 'proof')) user = undefined;
        else if (type === 'codeBlock') isInCode = false;
      }
    }

    visit(page.nodes);
  }
  return found;
}
