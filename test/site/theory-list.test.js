import { expect, test } from 'vitest';
import { linksIn, pageOf } from '../link/support.js';
import { buildFiles, textOf } from '../support/build.js';

const PAGE = 'index-theories.html';

async function listOf(ROOT, theories) {
  const files = Object.entries(theories).map(([name, [imports, before = '']]) => [
    `${name}.thy`,
    `${before} theory ${name} imports ${imports} begin end`,
  ]);
  const { site } = await buildFiles({ ROOT: `session S = HOL + ${ROOT}`, ...Object.fromEntries(files) });
  return { site, content: pageOf(site, PAGE)?.content };
}

test('a manual of theories lists them with their imports, and draws their graph', async () => {
  const { site, content } = await listOf('theories Top', {
    Base: ['Main', 'section ‹Ground work›'],
    Side: ['Base', 'section ‹Aside›'],
    Top: ['Base Side', 'section ‹Summit›'],
  });
  const [graph, list] = content.split('</figure>');
  expect(textOf(list)).toBe(
    'Base §1 Ground work Side §2 Aside Imports Base Top §3 Summit Imports Base, Side',
  );
  expect(linksIn(graph)).toEqual([
    'Base → ground-work.html#label:theory:Base',
    'Side → aside.html#label:theory:Side',
    'Top → summit.html#label:theory:Top',
  ]);
  // Each arrow is a line and a head. That from Base to Top is implied.
  expect(graph.match(/<path/g)).toHaveLength(4);
  expect(pageOf(site, 'aside.html').navigation.map(({ href }) => href)).toContain(PAGE);
});

test('a theory that the document leaves out is not named, and imports pass through it', async () => {
  const { content } = await listOf('theories Base theories [document = false] Secret theories Top', {
    Base: ['Main'],
    Secret: ['Base'],
    Top: ['Secret'],
  });
  expect(content).not.toContain('Secret');
  expect(textOf(content)).toContain('Top Imports Base');
});

test('one theory needs no list, and unconnected ones no graph', async () => {
  expect((await listOf('theories A', { A: ['Main'] })).content).toBeUndefined();
  expect(textOf((await listOf('theories A B', { A: ['Main'], B: ['Main'] })).content)).toBe('Theories A B');
});
