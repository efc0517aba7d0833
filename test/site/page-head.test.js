import { expect, test } from 'vitest';
import { latex } from '../support/build.js';

test.each([
  ['meta', false],
  ['link', true],
])("beside an author's %s tag with the name viewport, isadoc's own stays: %s", async (tag, stays) => {
  const { site } = await latex('text', { head: [{ tag, attributes: { name: 'viewport' } }] });
  expect(site.pages[0].head.includes('width=device-width')).toBe(stays);
});
