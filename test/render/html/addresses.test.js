import { expect, test } from 'vitest';
import { externalHref } from '../../../src/base/source/addresses.ts';
import { relativeHref } from '../../../src/render/html/addresses.ts';

test.each([
  ['a.html', { page: 'a.html', id: 'x' }, '#x'],
  ['A/a.html', { page: 'A/b.html' }, 'b.html'],
  ['A/a.html', { page: 'B+/ü.html', id: 'x' }, '../B%2B/%C3%BC.html#x'],
  ['index.html', { page: 'B/b.html' }, 'B/b.html'],
])('from %s, %o is %s', (from, address, href) => {
  expect(relativeHref(from, address)).toBe(href);
});

test('only web and mail addresses become links', () => {
  expect(externalHref('www.example.org/a b')).toBe('https://www.example.org/a%20b');
  expect(externalHref('mailto:a@example.org')).toBe('mailto:a@example.org');
  for (const url of ['javascript:alert(1)', ' JavaScript:x', 'data:text/html,x', '//example.org', 'a.pdf'])
    expect(externalHref(url)).toBeUndefined();
});
