import type { Diagnostics } from '../source/diagnostics.js';
import type { Location } from '../source/source-file.js';
import type { Caption, Entity, Heading, IndexEntry, Node } from '../tree/nodes.js';
import { oneLine, walk } from '../tree/walk.js';
import { entityId, keyId, Names, slug } from './ids.js';
import type { Page } from './pages.js';
import { readSignatures } from './signatures.js';
import { type Occurrence, type Section, type Target, Targets } from './targets.js';

/** What a manual offers to links and indexes. */
export interface Collected {
  targets: Targets;
  /** The headings as a tree. */
  sections: Section[];
  captions: (Occurrence & { caption: Caption })[];
  indexEntries: (Occurrence & { entry: IndexEntry })[];
  /** Explicit references to entities, and definitions after the first. */
  references: (Occurrence & { entity: Entity })[];
}

/** Ids that the page's frame has. */
const LAYOUT_IDS = ['main', 'contents', 'search', 'footnotes'];

/** Gives an id to everything that can be linked to, and collects it. */
export function collect(pages: readonly Page[], diagnostics: Diagnostics): Collected {
  const found: Collected = {
    targets: new Targets(),
    sections: [],
    captions: [],
    indexEntries: [],
    references: [],
  };
  const signatures = new Map<Entity, Node[]>();
  const open: Section[] = [];

  for (const page of pages) {
    const ids = new Names(LAYOUT_IDS);
    const here = (id: string): Occurrence => ({ address: { page: page.path, id }, section: open.at(-1) });
    /** Things without a name of their own are told apart by their section, so edits elsewhere keep their ids. */
    const local = (kind: string, name: string): string =>
      ids.take(keyId(kind, `${open.at(-1)?.heading.id ?? ''}:${name}`));

    function addHeading(heading: Heading): void {
      while ((open.at(-1)?.heading.level ?? -2) >= heading.level) open.pop();
      // What follows the last part unnumbered, such as the bibliography, is not in it.
      if (page.kind === 'bibliography') open.length = 0;
      const title = oneLine(heading.children);
      heading.id = ids.take(slug(title), `${open.at(-1)?.heading.id ?? 'section'}-${slug(title)}`);
      const address = { page: page.path, id: heading === page.heading ? undefined : heading.id };
      const section: Section = { heading, title, address, children: [] };
      (open.at(-1)?.children ?? found.sections).push(section);
      open.push(section);
    }

    function addKeyed(
      kind: string,
      name: string,
      details: Partial<Target>,
      at: Location,
    ): string | undefined {
      if (found.targets.exact(kind, '', name)) {
        diagnostics.warn(
          `duplicate-${kind}`,
          `The ${kind} ${name} is defined twice; links go to the first`,
          at,
        );
        return undefined;
      }
      const id = ids.take(keyId(kind, name));
      found.targets.add({ kind, logic: '', name, references: [], ...details, ...here(id) });
      return id;
    }

    function addEntity(entity: Entity): void {
      const { kind, logic, name, role } = entity;
      const earlier = found.targets.exact(kind, logic, name);
      const signature = signatures.get(entity);
      if (role === 'definition' && !earlier) {
        entity.id = ids.take(entityId(kind, logic, name));
        found.targets.add({
          kind,
          logic,
          name,
          references: [],
          ...(signature && { signature }),
          ...here(entity.id),
        });
      } else if (role !== 'mention') {
        entity.id = local('use', `${kind}:${name}`);
        found.references.push({ entity, ...here(entity.id) });
        if (earlier && signature) earlier.signature ??= signature;
      }
    }

    walk(page.nodes, (node) => {
      if (node.type === 'heading') addHeading(node);
      else if (node.type === 'entity') addEntity(node);
      else if (node.type === 'table')
        for (const [entity, signature] of readSignatures(node)) signatures.set(entity, signature);
      else if (node.type === 'label')
        node.id = addKeyed('label', node.name, { number: node.number, counter: node.counter }, node.at);
      else if (node.type === 'bibliographyItem')
        node.id = addKeyed('citation', node.key, { number: node.label }, node.at);
      else if (node.type === 'footnote') node.id = ids.take(keyId('note', node.mark));
      else if (node.type === 'caption' && node.label) {
        node.id = local(node.kind, slug(oneLine(node.children)).slice(0, 30));
        found.captions.push({ caption: node, ...here(node.id) });
      } else if (node.type === 'indexEntry') {
        node.id = local('index', slug(node.levels.map((level) => oneLine(level.content)).join(' ')));
        found.indexEntries.push({ entry: node, ...here(node.id) });
      }
    });
  }
  return found;
}
