import { labelSize } from '../../../../base/tree/label-size.js';
import type { Node, Size } from '../../../../base/tree/nodes.js';
import { dimensionIn, POINT } from '../../../../read/tex/quantities.js';
import { Cat, detokenize, isControl, type Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import { type KeyEntry, KeyStyles } from '../../key-styles.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { colorNamed } from '../color.js';
import type { Edge, Growth, TreeNode } from './draw.js';
import type { WrittenNode } from './parse.js';

type Settings = ReadonlyMap<string, Token[]>;

const KEYS = {
  owner: 'the package forest',
  honoured: `for tree, for descendants, for children, draw, fill, text, color, circle, ellipse, rectangle, rounded corners,
    font, math content, plain content, content, phantom, no edge, edge, edge+, edge label, forked edge, roof, tier, grow,
    grow', s sep, l sep, minimum size, minimum width, minimum height`,
  paper: `name, alias, baseline, align, base, anchor, parent anchor, child anchor, calign*, fit, inner *sep, outer *sep, l,
    l+, l*, s, s+, s sep+, l sep+, fork sep, sn edges, nice empty nodes, *thick, *thin, line width, text width, text centered,
    text height, text depth, scale, drop shadow`,
};

const STYLES: Readonly<Record<string, string>> = {
  'forked edges': 'for tree={forked edge}',
  ...Object.fromEntries(
    'red green blue cyan magenta orange purple teal violet brown gray'
      .split(' ')
      .map((name) => [name, `color=${name}`]),
  ),
};

/** Children follow one another anticlockwise as seen from their parent, and `grow'` reverses them. */
const DIRECTIONS: readonly (Growth & { names: RegExp })[] = [
  { names: /^(south|-90|270)?$/, down: [0, -1], across: [1, 0] },
  { names: /^(east|0)$/, down: [1, 0], across: [0, 1] },
  { names: /^(north|90)$/, down: [0, 1], across: [-1, 0] },
  { names: /^(west|180)$/, down: [-1, 0], across: [0, -1] },
];

/** In points. */
const PADDING = 3;
const SIBLING_GAP = 7;
const LEVEL_GAP = 14;

/** Makes the nodes that were written, with their keys, into nodes to draw. */
export class ForestReader {
  readonly styles: KeyStyles;
  readonly #doc: Typesetter;

  constructor(doc: Typesetter) {
    this.#doc = doc;
    this.styles = new KeyStyles(doc.tex, KEYS);
    for (const [name, keys] of Object.entries(STYLES)) this.styles.define(name, doc.tex.tokens(keys));
  }

  /** `given` are keys from above that hold for this node, and `inherited` those that hold for all its subtree. */
  read(
    written: WrittenNode,
    inherited: readonly KeyEntry[],
    given: readonly KeyEntry[],
    growth?: Growth,
  ): [TreeNode, Growth] {
    const own = [...inherited];
    const forDescendants = [...inherited];
    const forChildren: KeyEntry[] = [];
    const sort = (entries: readonly KeyEntry[]): void => {
      for (const entry of entries) {
        const [key, value] = entry;
        const within = key.startsWith('for ') ? this.styles.read(value) : [];
        if (key === 'for children') forChildren.push(...within);
        else if (key.startsWith('for ')) forDescendants.push(...within.flatMap((inner) => this.#flat(inner)));
        else own.push(entry);
        if (key === 'for tree') this.#doc.tex.nested(() => sort(within));
      }
    };
    sort([...given, ...this.styles.read(written.keys)]);
    const settings: Settings = new Map(own);
    const treeGrowth = this.#growth(settings, growth);
    const node = this.#node(written, own, treeGrowth);
    node.children = written.children.map(
      (child) => this.read(child, forDescendants, forChildren, treeGrowth)[0],
    );
    if (settings.has('phantom')) for (const child of node.children) child.edge.form = 'none';
    return [node, treeGrowth];
  }

  /** Within keys that already hold for all descendants, `for tree` adds nothing of its own. */
  #flat(entry: KeyEntry): KeyEntry[] {
    const [key, value] = entry;
    if (!key.startsWith('for ')) return [entry];
    return this.#doc.tex.nested(() => this.styles.read(value).flatMap((inner) => this.#flat(inner)));
  }

  #text(settings: Settings, key: string): string {
    return this.#doc.tex.string(settings.get(key) ?? []);
  }

  #length(settings: Settings, key: string): number {
    const tokens = settings.get(key);
    return tokens ? dimensionIn(this.#doc.tex, tokens) / POINT : 0;
  }

  /** The root's way holds for the whole tree. */
  #growth(settings: Settings, ofRoot: Growth | undefined): Growth {
    const key = settings.has("grow'") ? "grow'" : 'grow';
    const direction = DIRECTIONS.find(({ names }) => names.test(this.#text(settings, key)));
    if (!direction || (ofRoot && settings.has(key) && direction.down !== ofRoot.down)) {
      const message = 'A forest grows only one way, which is north, east, south or west';
      this.#doc.diagnostics.unsupported('option', message, this.#doc.tex.at());
    }
    const { down = [0, -1], across: [x, y] = [1, 0] } = direction ?? {};
    return ofRoot ?? { down, across: key === 'grow' ? [x, y] : [-x, -y] };
  }

  #content(written: WrittenNode, settings: Settings): Node[] {
    const { tex } = this.#doc;
    const text = settings.get('content') ?? written.content;
    if (settings.has('phantom') || text.length === 0) return [];
    const color = settings.get('text') ?? settings.get('color');
    const isMath = settings.has('math content') && !settings.has('plain content');
    const body = isMath ? compose(tex, '\\ensuremath{', text, '}') : text;
    const hasLines = text.some((token) => isControl(token, '\\'));
    const font = compose(tex, color && compose(tex, '\\color{', color, '}'), settings.get('font'), '{}');
    const lines = hasLines ? compose(tex, '\\begin{tabular}{@{}c@{}}', body, '\\end{tabular}') : body;
    return this.#doc.line([...font, ...lines]);
  }

  #size(content: readonly Node[], settings: Settings): Size {
    const text = content.length > 0 ? labelSize(content) : { width: 0, height: 0 };
    const least = (side: string): number =>
      Math.max(this.#length(settings, 'minimum size'), this.#length(settings, `minimum ${side}`));
    const stretch = settings.has('ellipse') ? Math.SQRT2 : 1;
    const width = Math.max(stretch * (text.width + 2 * PADDING), least('width'));
    const height = Math.max(stretch * (text.height + PADDING), least('height'));
    if (!settings.has('circle')) return { width, height };
    const diameter = Math.max(
      Math.hypot(text.width, text.height) + 2 * PADDING,
      least('width'),
      least('height'),
    );
    return { width: diameter, height: diameter };
  }

  #edge(entries: readonly KeyEntry[], settings: Settings): Edge {
    const doc = this.#doc;
    const options = entries
      .filter(([key]) => key === 'edge' || key === 'edge+')
      .flatMap(([, value]) => commaList(detokenize(value)));
    const isHidden = settings.has('no edge') || settings.has('phantom') || options.includes('draw=none');
    const drawnForm = settings.has('roof') ? 'roof' : settings.has('forked edge') ? 'forked' : 'straight';
    return {
      form: isHidden ? 'none' : drawnForm,
      color: options.map((option) => colorNamed(doc, option.replace(/^(draw|color)=/, ''))).findLast(Boolean),
      isDashed: options.some((option) => /dashed|dotted/.test(option)),
      pointsAtChild: options.some((option) => /^[^=]*-[>{a-zA-Z]/.test(option)),
      pointsAtParent: options.some((option) => /^[^=-]+-/.test(option)),
      label: doc.line(this.#edgeLabel(settings.get('edge label') ?? [])),
    };
  }

  /** The text of `node[options]{text}`. */
  #edgeLabel(code: readonly Token[]): Token[] {
    const { tex } = this.#doc;
    return tex.input.within(code, () => {
      const texts: Token[] = [];
      for (let token = tex.input.next(); token; token = tex.input.next()) {
        if (token.cat === Cat.BeginGroup)
          texts.push(...compose(tex, '{\\small ', tex.groupContent(token), '} '));
        else tex.optional();
      }
      return texts;
    });
  }

  #node(written: WrittenNode, entries: readonly KeyEntry[], growth: Growth): TreeNode {
    const settings: Settings = new Map(entries);
    const content = this.#content(written, settings);
    const size = this.#size(content, settings);
    const isUpright = growth.down[0] === 0;
    const color = (key: string): string | undefined => colorNamed(this.#doc, this.#text(settings, key));
    const isVisible = (key: string): boolean =>
      settings.has(key) && !settings.has('phantom') && !/^(none|white)$/.test(this.#text(settings, key));
    const ink = color('color') ?? 'currentColor';
    const isRound = settings.has('circle') || settings.has('ellipse');
    return {
      content,
      size,
      outline: isRound ? 'circle' : settings.has('rounded corners') ? 'rounded' : 'rectangle',
      stroke: isVisible('draw') ? (color('draw') ?? ink) : undefined,
      fill: isVisible('fill') ? (color('fill') ?? ink) : undefined,
      edge: this.#edge(entries, settings),
      breadth: isUpright ? size.width : size.height,
      depth: isUpright ? size.height : size.width,
      siblingGap: Math.max(SIBLING_GAP, this.#length(settings, 's sep')),
      levelGap: Math.max(isUpright ? LEVEL_GAP : 2 * LEVEL_GAP, this.#length(settings, 'l sep')),
      tier: this.#text(settings, 'tier'),
      children: [],
      across: 0,
      down: 0,
    };
  }
}
