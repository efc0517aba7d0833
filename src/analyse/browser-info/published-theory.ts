import { append } from '../../base/source/multimap.js';
import { lastAtOrBefore } from '../../base/source/source-file.js';
import type { Declaration, LogicalKind } from '../../base/tree/declaration.js';
import type { Mark } from '../marks.js';
import { baseName, type TheoryNames } from '../names/theory-names.js';
import { LineAlignment } from './alignment.js';
import type { PublishedPage } from './page.js';

const KINDS: ReadonlySet<string> = new Set<LogicalKind>([
  'fact',
  'const',
  'type',
  'class',
  'locale',
  'bundle',
]);

/** The long name and the kind in an anchor such as `List.rev|const`. One theorem of a fact counts as that fact. */
export function entityOf(anchor: string): { name: string; kind: string } {
  const bar = anchor.lastIndexOf('|');
  const [name, kind] = [anchor.slice(0, Math.max(bar, 0)), anchor.slice(bar + 1)];
  return kind === 'thm' ? { name: name.replace(/\(\d+\)$/, ''), kind: 'fact' } : { name, kind };
}

/** A theory together with Isabelle's page for it: which declaration each of that page's anchors stands for. */
export class PublishedTheory {
  readonly alignment: LineAlignment;
  /** For the names that Isabelle knows of and the sources do not show. */
  readonly furtherMarks: Mark[] = [];
  readonly #anchors: PublishedPage['anchors'];
  readonly #byName = new Map<string, Declaration>();
  readonly #byOffset = new Map<number, Declaration>();

  constructor(page: PublishedPage, names: TheoryNames, text: string) {
    this.alignment = new LineAlignment(page.text, text);
    this.#anchors = page.anchors;
    const read = new Map<string, Declaration>();
    for (const { declaration } of names.entries) {
      if (declaration?.origin.key !== names.origin.key) continue;
      for (const name of [declaration.name, declaration.alias])
        read.set(`${name}|${declaration.kind}`, declaration);
    }
    const byCommand = new Map<number, string[]>();
    for (const [anchor, { start }] of page.anchors) {
      if (KINDS.has(anchor.slice(anchor.lastIndexOf('|') + 1)))
        append(
          byCommand,
          lastAtOrBefore(page.commands, start, (offset) => offset),
          anchor,
        );
    }
    for (const [command, anchors] of byCommand) {
      const keyword = page.commands[command] ?? 0;
      // The command's declarations that the sources show too, each once: an alias would repeat one.
      const own = anchors.filter((anchor) => read.get(anchor)?.name === entityOf(anchor).name);
      const declared = own.map((anchor) => read.get(anchor) as Declaration);
      for (const anchor of anchors) {
        const { start, end } = page.anchors.get(anchor) as { start: number; end: number };
        const isSpelled = page.text.slice(start, end) === baseName(entityOf(anchor).name);
        const declaration =
          read.get(anchor) ??
          (isSpelled ? this.#byOffset.get(start) : nearest(anchor, declared)) ??
          this.#declare(anchor, names, { start, end, keyword, isSpelled }, page.text);
        if (!declaration) continue;
        this.#byName.set(anchor, declaration);
        if (isSpelled || !this.#byOffset.has(start)) this.#byOffset.set(start, declaration);
      }
    }
  }

  /** Nothing for a name that is local to a proof, or whose line has changed. */
  declarationAt(anchor: string): Declaration | undefined {
    const { name, kind } = entityOf(anchor);
    return this.#byName.get(`${name}|${kind}`) ?? this.#byOffset.get(this.#anchors.get(anchor)?.start ?? -1);
  }

  #declare(
    anchor: string,
    { origin }: TheoryNames,
    place: { start: number; end: number; keyword: number; isSpelled: boolean },
    text: string,
  ): Declaration | undefined {
    const start = this.alignment.moved(place.start);
    if (start === undefined) return undefined;
    const { name, kind } = entityOf(anchor);
    const declaration: Declaration = {
      kind: kind as LogicalKind,
      name,
      key: `${origin.key} ${kind}:${name} published`,
      origin,
      command: /^\S*/.exec(text.slice(place.keyword, place.keyword + 40))?.[0] ?? '',
      offset: this.alignment.moved(place.keyword) ?? start,
      isGenerated: !place.isSpelled,
    };
    this.furtherMarks.push({ start, end: start + place.end - place.start, declares: [declaration] });
    return declaration;
  }
}

/** Of a command's declarations, the one that a name which it generates is called after, or else the first. */
function nearest(anchor: string, declared: readonly Declaration[]): Declaration | undefined {
  const { name } = entityOf(anchor);
  const namesakes = declared.filter((each) => name.startsWith(each.name));
  return namesakes.sort((a, b) => b.name.length - a.name.length)[0] ?? declared[0];
}
