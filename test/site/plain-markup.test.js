import fc from 'fast-check';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { expect, test } from 'vitest';
import { toHtml } from '../../src/site/stringify.ts';

const plain = unified().use(rehypeStringify, { characterReferences: { useNamedReferences: true } });

test('prewritten markup is what rehype-stringify gives', () => {
  const text = fc
    .array(fc.constantFrom(...'a <>&"\'`\0=⟹', '&amp;', '</script>'), { maxLength: 5 })
    .map((parts) => parts.join(''));
  const key = fc.constantFrom(
    'className',
    'href',
    'dataKind',
    'ariaLabel',
    'aria-hidden',
    'hidden',
    'viewBox',
    'strokeWidth',
    'download',
    'coords',
    'a"b',
  );
  const value = fc.oneof(
    text,
    fc.array(text, { maxLength: 2 }),
    fc.constantFrom(undefined, null, true, false, 0, 1.5, Number.NaN),
  );
  const tagName = fc.constantFrom(
    'span',
    'a',
    'code',
    'svg',
    'path',
    'math',
    'p',
    'br',
    'BR',
    'div',
    'foreignObject',
    'meta',
    'source',
    'img',
    'script',
    'style',
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.record({ type: fc.constant('text'), value: text }),
      tie('element'),
      tie('element'),
    ),
    element: fc.record({
      type: fc.constant('element'),
      tagName,
      properties: fc.dictionary(key, value, { maxKeys: 2 }),
      children: fc.array(tie('node'), { maxLength: 2 }),
    }),
  }));
  const check = (children) => void expect(toHtml(children)).toBe(plain.stringify({ type: 'root', children }));
  fc.assert(fc.property(fc.array(node, { maxLength: 3 }), check), { seed: 3, numRuns: 3000 });
});
