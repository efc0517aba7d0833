import { append } from '../../base/source/multimap.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { LOGICAL } from '../antiquotations/logical.js';
import { match, type ValueForm } from './match.js';
import type { Outline, Passage } from './outline.js';
import type { OutputFile } from './output-file.js';
import { BREAK, type Pattern, paragraphsOf, patternOf, Squeezed } from './pattern.js';

/** The LaTeX for the antiquotations of one paragraph. */
export type Found = Map<Antiquotation, string>;

const ONE_GROUP = new Set(['text', 'cartouche', 'theory_text']);
const FREE_FORM = new Set(['code_stmts', 'named_thms', 'code_thms', 'class_spec']);

const antiquotationsOf = (pattern: Pattern): Antiquotation[] =>
  pattern.filter((element) => typeof element !== 'string');

function commonLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

function shapes({ uses }: Outline, loosely: boolean): (antiquotation: Antiquotation) => ValueForm {
  return (antiquotation) => {
    const { name, options } = antiquotation;
    if (!uses.has(antiquotation))
      return ONE_GROUP.has(name) ? 'formal' : loosely || name === 'marker' ? 'any' : 'markup';
    // A print mode can close `\isa{` and open it again, to reach into the next cell of a table.
    const isFree = FREE_FORM.has(name) || !Object.hasOwn(LOGICAL, name) || options.has('mode');
    return loosely && isFree ? 'any' : 'formal';
  };
}

interface Pair {
  source: number;
  output: number;
  found: Found;
}

/** The pairs that share neither paragraph with another. */
function unrivalled(pairs: readonly Pair[]): Pair[] {
  const counts = new Map<string, number>();
  const keys = ({ source, output }: Pair): string[] => [`source ${source}`, `output ${output}`];
  for (const key of pairs.flatMap(keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return pairs.filter((pair) => keys(pair).every((key) => counts.get(key) === 1));
}

/** After an edit, a paragraph is known by its own words, or else by both its neighbours. */
function byParagraph(paragraphs: readonly Pattern[], whole: Squeezed, outline: Outline): Found[] {
  const breaks = Array.from(whole.text.matchAll(/\f/g), ({ index }) => index);
  const outputs = breaks
    .slice(1)
    .map((end, index) => new Squeezed(BREAK + whole.original((breaks[index] ?? 0) + 1, end) + BREAK));
  const shapeOf = shapes(outline, false);
  const pairs = paragraphs.flatMap((pattern, source) =>
    outputs.flatMap((text, output): Pair[] => {
      const found = text.text.startsWith(String(pattern[1]), 1) && match(pattern, text, shapeOf);
      return found ? [{ source, output, found }] : [];
    }),
  );
  const fitting = new Set([
    '-1 -1',
    `${paragraphs.length} ${outputs.length}`,
    ...pairs.map(({ source, output }) => `${source} ${output}`),
  ]);
  const hasWords = ({ source }: Pair): boolean =>
    paragraphs[source]?.some(
      (element) =>
        typeof element === 'string' && /[a-z]{3}/i.test(element.replace(/\\(?:begin\{|end\{)?\w+/g, '')),
    ) ?? false;
  const inPlace = ({ source, output }: Pair): boolean =>
    [-1, 1].every((step) => fitting.has(`${source + step} ${output + step}`));
  const sure = unrivalled([
    ...new Set([...unrivalled(pairs).filter(hasWords), ...unrivalled(pairs.filter(inPlace))]),
  ]);
  sure.sort((a, b) => a.source - b.source);

  // The output does not show hidden commands, so it cannot tell on which side of one a moved paragraph was.
  const places = new Set(
    paragraphs.flatMap(antiquotationsOf).flatMap((each) => outline.uses.get(each)?.after ?? []),
  );
  const hasMoved = sure.some((pair, index) => pair.output < (sure[index - 1]?.output ?? 0));
  return hasMoved && places.size > 1 ? [] : sure.map(({ found }) => found);
}

/** Aligns the prose between two pieces of code. */
function alignProse(passages: readonly Passage[], latex: readonly string[], outline: Outline): Found[] {
  const pattern = patternOf(passages.map(({ parts }) => parts));
  if (!antiquotationsOf(pattern).some((each) => outline.uses.has(each))) return [];
  const output = new Squeezed(BREAK + latex.join(BREAK) + BREAK);
  const paragraphs = paragraphsOf(pattern);
  const whole =
    match(pattern, output, shapes(outline, false)) ?? match(pattern, output, shapes(outline, true));
  if (!whole) return byParagraph(paragraphs, output, outline);
  return paragraphs.map(
    (paragraph) =>
      new Map(
        antiquotationsOf(paragraph).flatMap((each) =>
          whole.has(each) ? [[each, whole.get(each) ?? '']] : [],
        ),
      ),
  );
}

/** Finds the LaTeX for the antiquotations that come before any change to the formal text, paragraph by paragraph. */
export function align(outline: Outline, output: OutputFile): Found[] {
  const unchanged = commonLength(outline.code, output.code);
  const byPosition = new Map<number, Passage[]>();
  for (const passage of outline.passages.filter(({ dependsOn }) => dependsOn <= unchanged))
    append(byPosition, passage.position, passage);
  return [...byPosition].flatMap(([position, passages]) =>
    alignProse(passages, output.passages.get(position) ?? [], outline),
  );
}
