import type { Heading, Label, Node } from '../../base/tree/nodes.js';
import { findAll } from '../../base/tree/walk.js';
import { nodeToken, type Token } from '../../read/tex/tokens.js';
import { anchorNamed } from './anchors.js';
import type { Typesetter } from './typesetter.js';

/** The heading by which the present place is named: the nearest around it that has a number, or else the last. */
function namingHeading({ out }: Typesetter): Heading | undefined {
  let last: Heading | undefined;
  let level = Number.POSITIVE_INFINITY;
  const numbered = out.root.children.findLast((node): node is Heading => {
    if (node.type !== 'heading' || node.level >= level) return false;
    last ??= node;
    level = node.level;
    return level >= 0 && node.number !== undefined;
  });
  return numbered ?? last;
}

/** Where things are mentioned, for a list that has page numbers in print. The site has a link to each section. */
export class Places {
  readonly #doc: Typesetter;
  readonly #prefix: string;
  readonly #marks = new Map<string, Map<Heading | undefined, Label>>();
  #inDocument: Set<Node> | undefined;

  /** `prefix` starts the names of the anchors. */
  constructor(doc: Typesetter, prefix: string) {
    this.#doc = doc;
    this.#prefix = prefix;
  }

  /** Marks the present place as one of the key's, unless its section has one already. */
  mark(key: string): void {
    const marks = this.#marks.get(key) ?? new Map<Heading | undefined, Label>();
    this.#marks.set(key, marks);
    const heading = namingHeading(this.#doc);
    if (this.#inDocument || marks.has(heading)) return;
    const mark = anchorNamed(this.#doc, `${this.#prefix}:${key}:${marks.size + 1}`);
    marks.set(heading, mark);
    this.#doc.out.inline(mark);
  }

  /** A link to each of the key's places. Ask only once the document has been read: no place is marked afterwards. */
  linksTo(key: string): Token[][] {
    // Text that was only measured, or that is hidden, has no place.
    this.#inDocument ??= new Set(findAll([this.#doc.out.root], 'label'));
    return [...(this.#marks.get(key)?.values() ?? [])]
      .filter((mark) => this.#inDocument?.has(mark))
      .map(({ name, at }) => [nodeToken({ type: 'reference', name, shows: 'place', children: [], at })]);
  }
}
