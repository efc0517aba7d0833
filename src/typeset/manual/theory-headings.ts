import type { Heading, Label, Node, Root } from '../../base/tree/nodes.js';
import { marksTheory, opensTheory, theoryAt } from '../../base/tree/theory-start.js';
import { isAnchor, isBlank, text } from '../../base/tree/walk.js';

/** One theory's part of the document, which runs up to the next theory. */
interface TheoryPart {
  label: Label;
  nodes: Node[];
  /** The heading that it starts with, or that follows its header. */
  opener: Heading | undefined;
}

const isHeading = (node: Node): node is Heading => node.type === 'heading';

/**
 * Gives a heading of its name, and so a page, to each theory that has none to start one. This is for manuals without
 * a main file, whose theories would otherwise run on in one page. No numbers change.
 */
export function addTheoryHeadings(root: Root): void {
  const parts = theoryParts(root.children).filter(({ nodes }) => !isBlank(nodes));
  if (parts.length < 2) return;
  const levels = root.children.filter(isHeading).flatMap(({ level }) => (level >= 0 ? level : []));
  const top = levels.length > 0 ? Math.min(2, ...new Set(levels)) : 1;
  const untitled = new Set<Node>();
  let isWithinTopHeading = false;
  for (const [index, part] of parts.entries()) {
    const startsPage = part.opener !== undefined && part.opener.level <= top;
    const continues = isWithinTopHeading && continuesSection(parts, index, top);
    if (!startsPage && !continues) untitled.add(part.label);
    if (part.nodes.some((node) => isHeading(node) && node.level <= top)) isWithinTopHeading = true;
  }
  root.children = root.children.flatMap((node) =>
    untitled.has(node) && marksTheory(node) ? [node, headingFor(node, top)] : node,
  );
}

function headingFor(label: Label, level: number): Heading {
  const children = [text(theoryAt(label))];
  return { type: 'heading', level, listed: true, isImplied: true, children, at: label.at };
}

function theoryParts(nodes: readonly Node[]): TheoryPart[] {
  const starts = nodes.flatMap((node, index) => (marksTheory(node) ? { label: node, index } : []));
  return starts.map(({ label, index }, position) => {
    const own = nodes.slice(index + 1, starts[position + 1]?.index);
    const first = own.find(isHeading);
    const opens = first && opensTheory(first, label, own.slice(0, own.indexOf(first)));
    return { label, nodes: own, opener: opens ? first : undefined };
  });
}

/** Whether the author has made a theory a piece of the section before it. */
function continuesSection(parts: readonly TheoryPart[], index: number, top: number): boolean {
  const { opener, nodes } = parts[index] as TheoryPart;
  const startsWithProse = nodes.find((node) => !isAnchor(node))?.type === 'paragraph';
  if (opener || startsWithProse) return true;
  // A heading here would also take in a later theory that goes on with a subsection.
  const next = parts.find((part, position) => position >= index && part.nodes.some(isHeading));
  return next?.opener !== undefined && next.opener.level > top;
}
