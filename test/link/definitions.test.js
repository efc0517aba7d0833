import { expect, test } from 'vitest';
import { theory } from '../support/build.js';
import { pageOf } from './support.js';

test('a table that takes the entry from a definition on an earlier page keeps the anchor of a use too', async () => {
  const { site } = await theory(
    String.raw`section ‹Tour› text ‹@{command_def go}›
    section ‹Reference› text ‹\begin{matharray}{rcl} @{command_def go} & : & ‹theory› \end{matharray}›`,
  );
  const idsOn = (path) => pageOf(site, path).content.match(/(?<=id=")[^"]*command:go(?=")/g);
  expect(idsOn('tour.html')).toEqual(['command:go']);
  expect(idsOn('reference.html')).toEqual(['use:reference:command:go', 'command:go']);
  expect(site.manuals[0].targets.find(({ name }) => name === 'go').href).toBe('reference.html#command:go');
});
