import { externalHref } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import type { BibliographyItem, CodeRun, Entity, Heading, Label, Node } from '../base/tree/nodes.js';
import { isAnchor, isParent, oneLine, walk } from '../base/tree/walk.js';
import type { Collected, Placed } from './collected.js';
import { entityId, keyId, slug, UniqueNames } from './ids.js';
import type { Landmarks } from './landmarks.js';
import type { Page } from './pages.js';
import { readSignatures } from './signatures.js';
import { type Named, type Occurrence, type Section, type Target, Targets } from './targets.js';

/** Ids that the page's frame has. */
const LAYOUT_IDS = ['main', 'contents', 'search', 'search-results', 'preview', 'footnotes'];

/** Gives an id to everything that can be linked to, and collects it. */
export function collect(pages: readonly Page[], landmarks: Landmarks, diagnostics: Diagnostics): Collected {
  const found: Collected = {
    targets: new Targets(),
    sections: [],
    captions: [],
    indexEntries: [],
    references: [],
    definitions: [],
    mentions: [],
    bibliography: [],
    rails: [],
    pointers: [],
    localLinks: [],
    values: [],
    items: [],
    paragraphs: [],
    rules: new Map(),
    subjects: new Map(),
  };
  /** It goes up at any content other than a rail, so rails that follow one another directly get the same number. */
  let block = 0;
  // As in LaTeX, the last label of a name is the one that counts.
  const labels = new Map(landmarks.labels.map((node) => [node.name, node]));
  const signatures = new Map<Entity, Node[]>();
  const firstDefinitions = new Map<Target, Entity>();
  const open: Section[] = [];
  const sharedTools = new Set<Entity>();

  for (const page of pages) {
    const ids = new UniqueNames(LAYOUT_IDS);
    const here = (id: string): Occurrence => ({ address: { page: page.path, id }, section: open.at(-1) });
    const placed = (): Placed => ({ page: page.path, section: open.at(-1) });
    /** Things without a name of their own are told apart by their section, so edits elsewhere keep their ids. */
    const local = (kind: string, name: string, section = open.at(-1)): string =>
      ids.take(keyId(kind, `${section?.heading.id ?? ''}:${name}`));

    function addTarget(named: Named & Partial<Target>, id: string): Target {
      const target = { syntax: [], descriptions: [], references: [], ...named, ...here(id) };
      found.targets.add(target);
      return target;
    }

    function addHeading(heading: Heading): void {
      while ((open.at(-1)?.heading.level ?? -2) >= heading.level) open.pop();
      // What follows the last part unnumbered, such as the bibliography, is not in it.
      if (page.kind === 'bibliography') open.length = 0;
      const title = oneLine(heading.children);
      heading.id = ids.take(slug(title), `${open.at(-1)?.heading.id ?? 'section'}-${slug(title)}`);
      const address = { page: page.path, id: heading === page.heading ? undefined : heading.id };
      const section: Section = { heading, title, address, parent: open.at(-1), children: [] };
      (open.at(-1)?.children ?? found.sections).push(section);
      open.push(section);
    }

    function addKeyed(kind: string, name: string, details: Partial<Target>): string {
      const id = ids.take(keyId(kind, name));
      addTarget({ kind, logic: '', name, ...details }, id);
      return id;
    }

    function addLabel(label: Label): void {
      const { name, number, counter, at } = label;
      // One node can stand in two places, as the content of a saved box does.
      if (labels.get(name) === label && !found.targets.exact('label', '', name))
        label.id = addKeyed('label', name, { number, counter });
      else
        diagnostics.warn('duplicate-label', `The label ${name} is defined twice; links go to the last`, at);
    }

    function addCitation(item: BibliographyItem): void {
      const { key, label, at } = item;
      if (found.targets.exact('citation', '', key))
        diagnostics.warn(
          'duplicate-citation',
          `The citation ${key} is defined twice; links go to the first`,
          at,
        );
      else item.id = addKeyed('citation', key, { number: label });
      found.bibliography.push({ item, ...placed() });
    }

    /** A definition with a signature takes the entry from an earlier one in prose, which becomes a reference. */
    function moveEntry(target: Target, entity: Entity): void {
      const { kind, logic, name, address, section } = target;
      const earlier = firstDefinitions.get(target) ?? entity;
      const sharesPage = address.page === page.path;
      entity.useId = local('use', `${kind}:${name}`);
      entity.id = sharesPage && address.id ? address.id : ids.take(entityId(kind, logic, name));
      if (sharesPage) earlier.id = local('use', `${kind}:${name}`, section);
      found.references.push({ entity: earlier, address: { page: address.page, id: earlier.id }, section });
      Object.assign(target, here(entity.id));
    }

    function addEntity(entity: Entity): void {
      const { kind, logic, name, role } = entity;
      const signature = signatures.get(entity);
      let target = found.targets.exact(kind, logic, name);
      if (role === 'definition' && !target) {
        entity.id = ids.take(entityId(kind, logic, name));
        target = addTarget({ kind, logic, name }, entity.id);
        firstDefinitions.set(target, entity);
      } else if (role === 'definition' && target && signature && !target.signature) {
        moveEntry(target, entity);
      } else if (role !== 'mention') {
        entity.id = local('use', `${kind}:${name}`);
        found.references.push({ entity, ...here(entity.id) });
      }
      if (target && signature) target.signature ??= signature;
      if (target && role === 'definition') found.definitions.push({ target, ...placed() });
      found.mentions.push({ entity, page: page.path, section: open.at(-1) });
    }

    /** Runs share their tools' nodes. Where the manual has entries, a name's meaning depends on the section, so they cannot. */
    function addTools(run: CodeRun): void {
      const hasEntries = landmarks.definitions.length > 0;
      if (hasEntries)
        run.words = run.words.map((word) => (word.type === 'entity' ? { ...word, isShared: false } : word));
      for (const name of hasEntries ? run.words : run.names) {
        if (name.type !== 'entity' || sharedTools.has(name)) continue;
        if (name.isShared) sharedTools.add(name);
        add(name);
      }
    }

    function addBlocks(nodes: readonly Node[]): void {
      for (const node of nodes) {
        if (node.type === 'text') {
          block++;
          continue;
        }
        if (node.type === 'rail') {
          const section = open.at(-1);
          found.rails.push({
            rail: node,
            block,
            takeId: (name) => local('rule', name, section),
            ...placed(),
          });
          walk(node.children, add);
          continue;
        }
        if (!isAnchor(node)) block++;
        add(node);
        if (isParent(node)) addBlocks(node.children);
      }
    }

    function add(node: Node): void {
      const { type } = node;
      if (type === 'text') return;
      if (type === 'reference' || type === 'citation' || type === 'entity' || type === 'indexEntry')
        found.pointers.push(node);
      if (type === 'heading') addHeading(node);
      else if (type === 'entity') addEntity(node);
      else if (type === 'codeRun') addTools(node);
      else if (type === 'table')
        for (const [entity, signature] of readSignatures(node)) signatures.set(entity, signature);
      else if (type === 'link' && !externalHref(node.url)) found.localLinks.push(node);
      else if (type === 'proverValue') found.values.push(node);
      else if (type === 'label') addLabel(node);
      else if (type === 'bibliographyItem') addCitation(node);
      else if (type === 'footnote') node.id = ids.take(keyId('note', node.mark));
      else if (type === 'caption' && node.label) {
        node.id = local(node.kind, slug(oneLine(node.children), 30));
        found.captions.push({ caption: node, ...here(node.id) });
      } else if (type === 'indexEntry') {
        node.id = local(
          node.endsRange ? 'index-end' : 'index',
          slug(node.levels.map((level) => oneLine(level.content)).join(' ')),
        );
        found.indexEntries.push({ entry: node, ...here(node.id) });
      } else if (type === 'list' && node.kind === 'description') {
        for (const item of node.children)
          if (item.type === 'listItem') found.items.push({ item, ids, ...placed() });
      } else if (type === 'paragraph') found.paragraphs.push({ paragraph: node, ...placed() });
    }

    addBlocks(page.nodes);
  }
  return found;
}
