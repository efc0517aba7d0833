import type { Heading, List, ListItem, Node } from '../../../../base/tree/nodes.js';
import { text } from '../../../../base/tree/walk.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import type { Token } from '../../../../read/tex/tokens.js';
import { anchorNamed, linkToAnchor } from '../../anchors.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { whenRead } from '../../held-nodes.js';
import type { Typesetter } from '../../typesetter.js';
import { chosenTemplates } from './themes.js';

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

function numberItems({ children }: List): void {
  for (const [index, item] of children.entries())
    if (item.type === 'listItem')
      item.children.unshift({ type: 'itemLabel', children: [text(`${index + 1}.`)] });
}

/** The talk's sections, the frames that are repeated at their starts, and the outline that a frame shows. */
export function outline(doc: Typesetter): void {
  const { tex, out } = doc;
  const sections: Section[] = [];
  /** Where each part starts among the sections. Each has an outline of its own. */
  const groupStarts = [0];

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
        if (isStarred) doc.counters.step(name);
        else if (heading?.type === 'heading') siblings?.push({ heading, title, subsections: [] });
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

  extendCommand(tex, 'part', (earlier) => {
    const [short, title] = [tex.optional(), tex.argument()];
    tex.defineOne('insertpart', constantMacro(title));
    groupStarts.push(sections.length);
    readNext(tex, [earlier], bracketed(tex, short), '{', title, '}');
  });
  tex.macros({
    appendix: '\\part{\\appendixname}',
    insertpart: '',
    insertpartnumber: '\\arabic{part}',
    insertromanpartnumber: '\\Roman{part}',
    partpage: '\\begin{center}\\partname~\\insertromanpartnumber\\par\\textbf{\\insertpart}\\end{center}',
  });

  const anchors = new Map<Heading, string>();
  function linkTo({ heading, title }: Section): Node {
    const anchor = anchors.get(heading) ?? `outline:${anchors.size + 1}`;
    if (!anchors.has(heading)) heading.children.unshift(anchorNamed(doc, anchor));
    anchors.set(heading, anchor);
    const words = doc.line(compose(tex, '\\let\\label\\@gobble', title));
    return { type: 'paragraph', children: [linkToAnchor(doc, anchor, words)] };
  }

  function itemsOf(listed: readonly Section[], showsBelow: (section: Section) => boolean): ListItem[] {
    return listed.map((section) => {
      const children = showsBelow(section) ? itemsOf(section.subsections, () => false) : [];
      const below: List[] = children.length > 0 ? [{ type: 'list', kind: 'itemize', children }] : [];
      return { type: 'listItem', children: [linkTo(section), ...below] };
    });
  }

  // The outline of a talk is the content of a frame, so it stays there.
  tex.command('tableofcontents', () => {
    const keys = declaredKeys(tex, tex.optional(), CONTENTS_KEYS);
    const hidesAll =
      keys.has('hideallsubsections') || tex.string(keys.get('subsectionstyle') ?? []) === 'hide';
    const [current, group] = [sections.at(-1), groupStarts.length - 1];
    const isNumbered = /^(sections numbered|circle|square|ball)$/.test(
      doc.state(chosenTemplates).get('section in toc') ?? '',
    );
    const list: List = { type: 'list', kind: isNumbered ? 'enumerate' : 'itemize', children: [] };
    out.block(list);
    doc.atEnd.push(() => {
      const listed = sections.slice(groupStarts[group], groupStarts[group + 1]);
      list.children = itemsOf(
        listed,
        (section) => !hidesAll && (section === current || !keys.has('hideothersubsections')),
      );
      if (isNumbered) numberItems(list);
    });
  });
}
