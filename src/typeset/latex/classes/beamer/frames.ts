import type { Heading, Node, Paragraph } from '../../../../base/tree/nodes.js';
import { isAnchor, isBlank } from '../../../../base/tree/walk.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import { Cat, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { extendCommand } from '../../extend-command.js';
import { placeLater } from '../../packages/later.js';
import type { Typesetter } from '../../typesetter.js';
import { hideGroup, presenceOf, readOverlay } from './overlays.js';

interface Frame {
  heading: Heading;
  /** The blocks among which the heading stands. */
  siblings: Node[];
}

const KEYS = {
  owner: 'a frame',
  honoured: 'label, noframenumbering',
  paper: `t, c, b, s, plain, fragile, containsverbatim, environment, shrink, squeeze, allowframebreaks, allowdisplaybreaks,
    standout`,
};

/** Deeper headings run into their text, which a frame's must not. */
const DEEPEST_LEVEL = 3;

/** Frames, each of which is a section below the talk's own sections. */
export function frames(doc: Typesetter): void {
  const { tex, out, counters, groups } = doc;
  const open = doc.scoped<Frame | undefined>(undefined);
  const frameHeadings = new Set<Node>();
  counters.create('framenumber');

  function levelOfFrame(): number {
    const section = out.root.children.findLast((node) => node.type === 'heading' && !frameHeadings.has(node));
    return section?.type === 'heading' ? Math.max(1, Math.min(DEEPEST_LEVEL, section.level + 1)) : 1;
  }

  /** A frame without a title is parted from the one before by a rule. */
  function finish({ heading, siblings }: Frame): void {
    out.endParagraph();
    if (!isBlank(heading.children)) return;
    const index = siblings.lastIndexOf(heading);
    const before = siblings.findLast((node, position) => position < index && !isAnchor(node));
    const isFirst = !before || before.type === 'heading';
    siblings.splice(index, 1, ...(isFirst ? [] : [{ type: 'rule' } as const]), ...heading.children);
  }

  /** Reads `<overlay>[<overlay>][keys]`, and gives what opens the frame within the present group. */
  function readOpening(): () => void {
    const isHidden = presenceOf(doc, readOverlay(tex)) === 'none';
    const option = tex.optional();
    const keys = declaredKeys(tex, option?.[0]?.text === '<' ? tex.optional() : option, KEYS);
    return () => {
      if (isHidden) hideGroup(doc);
      const heading: Heading = {
        type: 'heading',
        level: levelOfFrame(),
        listed: true,
        children: [],
        at: tex.at(),
      };
      frameHeadings.add(heading);
      out.block(heading);
      const frame = { heading, siblings: out.container.children };
      open.value = frame;
      tex.scope.onLeave(() => finish(frame));
      if (!isHidden && !keys.has('noframenumbering')) counters.stepAndLabel('framenumber', heading);
      const label = keys.get('label');
      // The frame's first slide has a label too.
      if (label) readNext(tex, '\\label{', label, '}\\label{', label, '<1>}');
    };
  }

  /** The title and the subtitle may follow `\begin{frame}` in braces. */
  function readTitles(): Token[] {
    return ['\\frametitle', '\\framesubtitle'].flatMap((command) => {
      tex.input.back(tex.nextSolid());
      return tex.peek()?.cat === Cat.BeginGroup ? compose(tex, command, '{', tex.argument(), '}') : [];
    });
  }

  // Within a frame, `\frame` is LaTeX's own command, which draws a box.
  extendCommand(tex, 'frame', (earlier) => {
    if (open.value) return tex.input.back(earlier);
    const begin = readOpening();
    if (groups.innermost?.kind !== 'environment' || groups.innermost.name !== 'frame')
      return doc.withArgument(begin);
    tex.input.push(readTitles());
    return begin();
  });

  tex.command('frametitle framesubtitle', ({ text: command }) => {
    const isHidden = presenceOf(doc, readOverlay(tex)) === 'none';
    tex.optional();
    const text = tex.argument();
    if (isHidden) return;
    tex.assign(`insert${command}`, constantMacro(text), false);
    if (!open.value) {
      readNext(tex, '\\par\\textbf{', text, '}\\par');
      return;
    }
    const { heading, siblings } = open.value;
    // A frame may have another title on each of its slides.
    if (command === 'frametitle')
      doc.fill(heading, 'line', compose(tex, isBlank(heading.children) ? '' : ' / ', text));
    else {
      const subtitle = doc.fill<Paragraph>(
        { type: 'paragraph', children: [] },
        'line',
        compose(tex, '\\itshape', text),
      );
      if (!isBlank([subtitle])) siblings.splice(siblings.lastIndexOf(heading) + 1, 0, subtitle);
    }
  });
  tex.command('inserttotalframenumber', () =>
    placeLater(doc, [], () => doc.line(tex.tokens('\\insertframenumber'))),
  );
  tex.macros({ insertframenumber: '\\arabic{framenumber}', insertframetitle: '', insertframesubtitle: '' });
}
