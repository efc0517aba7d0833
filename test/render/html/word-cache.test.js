import { expect, test } from 'vitest';
import { theory } from '../../support/build.js';

const PROOFS = `
definition less_two :: "nat ⇒ bool" where "less_two n ⟷ n < 2 & n⇩1 ≠ ?m"
lemma first: "less_two 1" by (simp add: less_two_def)
section ‹Again›
lemma second: "less_two 1 ∧ less_two 1"
proof -
  have "less_two 1" using first by simp ― ‹as in $x^2$, see @{thm [source] first}›
  have "less_two 1" using first by simp
  then show ?thesis unfolding less_two_def by (auto intro: first) (* <done> *)
qed`;

const ENTRY = 'text ‹@{method_def simp} simplifies.›';

test.each([
  ['a library', PROOFS],
  ['a manual with entries', `${ENTRY}${PROOFS}`],
])('the code of %s has the same HTML whether or not a plugin needs its hast', async (_, body) => {
  const cached = await theory(body);
  const whole = await theory(body, { rehypePlugins: [() => () => {}] });
  expect(cached.html.match(/href="[^"]*#fact:A\.first"/g).length).toBeGreaterThanOrEqual(3);
  expect(cached.html).toBe(whole.html);
});

test('a plugin sees the words of code as elements', async () => {
  const types = new Set();
  function collectTypes(node) {
    types.add(node.type);
    node.children?.forEach(collectTypes);
  }
  await theory(PROOFS, { rehypePlugins: [() => collectTypes] });
  expect([...types].sort()).toEqual(['element', 'root', 'text']);
});

test('each use of a method in a proof leads to its entry', async () => {
  const { html } = await theory(`${ENTRY}${PROOFS}`);
  const proofs = html.slice(html.indexOf('<pre'));
  expect(proofs.match(/<a [^>]*href="[^"]*#method:simp"/g)).toHaveLength(3);
});
