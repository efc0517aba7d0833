import type { Heading, List, ListItem, Node } from '../../../../base/tree/nodes.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import type { Token } from '../../../../read/tex/tokens.js';
import { anchorNamed, linkToAnchor } from '../../anchors.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { whenRead } from '../../held-nodes.js';
import type { Typesetter } from '../../typesetter.js';

interface Section {
  heading: Heading;
  title: readonly Token[];
  subsections: Section[];
}

const CONTENTS_KEYS = {
  owner: '\\tableofcontents',
  honoured: 'hideallsubsections, hideothersubsections, subsectionstyle=hide',
  // These dim entries, or bring them in one by one.
  paper: `currentsection, currentsubsection, pausesections, pausesubsections, sectionstyle=show, sectionstyle=show/shaded,
    subsectionstyle=show, subsectionstyle=show/shaded, subsectionstyle=show/show/shaded, subsubsectionstyle`,
};

/** The talk's sections, the frames that are repeated at their starts, and the outline that a frame shows. */
export function outline(doc: Typesetter): void {
  const { tex, out } = doc;
  const sections: Section[] = [];

  for (const level of ['Section', 'Subsection']) {
    const name = level.toLowerCase();
    let opening: { starred: Token[] | undefined; plain: Token[] } = { starred: [], plain: [] };
    tex.command(`AtBegin${level}`, () => {
      opening = { starred: tex.optional(), plain: tex.argument() };
    });
    extendCommand(tex, name, (earlier) => {
      const [isStarred, short, title] = [tex.star(), tex.optional(), tex.argument()];
      tex.defineOne(`insert${name}`, constantMacro(title));
      tex.defineOne(`insert${name}head`, constantMacro(short ?? title));
      const record = whenRead(doc, () => {
        const heading = out.container.children.at(-1);
        const siblings = name === 'section' ? sections : sections.at(-1)?.subsections;
        if (heading?.type === 'heading' && !isStarred) siblings?.push({ heading, title, subsections: [] });
      });
      const frame = isStarred ? (opening.starred ?? opening.plain) : opening.plain;
      const written = compose(tex, isStarred ? '*' : '', bracketed(tex, short), '{', title, '}');
      readNext(tex, [earlier], written, [record], frame);
    });
    tex.macros({
      [`insert${name}`]: '',
      [`insert${name}head`]: '',
      [`insert${name}number`]: `\\arabic{${name}}`,
      [`${name}name`]: level,
      [`${name}page`]: `\\begin{center}\\${name}name~\\insert${name}number\\par\\textbf{\\insert${name}}\\end{center}`,
    });
  }

  const anchors = new Map<Heading, string>();
  function linkTo({ heading, title }: Section): Node {
    const anchor = anchors.get(heading) ?? `outline:${anchors.size + 1}`;
    if (!anchors.has(heading)) heading.children.unshift(anchorNamed(doc, anchor));
    anchors.set(heading, anchor);
    const text = doc.line(compose(tex, '\\let\\label\\@gobble', title));
    return { type: 'paragraph', children: [linkToAnchor(doc, anchor, text)] };
  }

  function itemsOf(listed: readonly Section[], showsBelow: (section: Section) => boolean): ListItem[] {
    return listed.map((section) => {
      const children = showsBelow(section) ? itemsOf(section.subsections, () => false) : [];
      const below: List[] = children.length > 0 ? [{ type: 'list', kind: 'itemize', children }] : [];
      return { type: 'listItem', children: [linkTo(section), ...below] };
    });
  }

  // The outline of a talk is the content of a frame, so it stays there. An appendix has an outline of its own.
  let appendixStart = Number.POSITIVE_INFINITY;
  extendCommand(tex, 'appendix', () => {
    appendixStart = sections.length;
  });
  tex.command('tableofcontents', () => {
    const keys = declaredKeys(tex, tex.optional(), CONTENTS_KEYS);
    const hidesAll =
      keys.has('hideallsubsections') || tex.string(keys.get('subsectionstyle') ?? []) === 'hide';
    const [current, isInAppendix] = [sections.at(-1), sections.length >= appendixStart];
    const list: List = { type: 'list', kind: 'itemize', children: [] };
    out.block(list);
    doc.atEnd.push(() => {
      const listed = isInAppendix ? sections.slice(appendixStart) : sections.slice(0, appendixStart);
      list.children = itemsOf(
        listed,
        (section) => !hidesAll && (section === current || !keys.has('hideothersubsections')),
      );
    });
  });
}
