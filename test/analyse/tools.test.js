import { expect, test } from 'vitest';
import { textOf, theory } from '../support/build.js';
import { anchorsIn, linksAfterMark, linksIn } from './support.js';

const toolsOf = ({ targets }) => targets.filter(({ declaredInCode }) => declaredInCode);
const page = ({ site }, path) => site.pages.find((each) => each.path === path);

test.each([
  ['method_setup go = ‹code› "goes on"', { kind: 'method', name: 'go', description: 'goes on' }],
  ['attribute_setup tag = ‹code› ‹tags it›', { kind: 'attribute', name: 'tag', description: 'tags it' }],
  ['named_theorems steps "the steps"', { kind: 'attribute', name: 'steps', description: 'the steps' }],
  ['method go for x uses f = (rule f)', { kind: 'method', name: 'go', parameters: 'for x uses f' }],
  [
    'setup ‹Method.setup \\<^binding>‹go› (parse [a]) ("goes " ^ "on")›',
    { kind: 'method', name: 'go', description: 'goes on' },
  ],
  [
    'setup ‹Attrib.setup (Binding.name "tag") parse "tags it"›',
    { kind: 'attribute', name: 'tag', description: 'tags it' },
  ],
  [
    'ML ‹val c = Attrib.setup_config_int @{binding depth} (K 1)›',
    { kind: 'attribute', name: 'depth', parameters: '= int' },
  ],
  [
    'ML ‹Outer_Syntax.command \\<^command_keyword>‹hop› "hops" parse›',
    { kind: 'command', name: 'hop', description: 'hops' },
  ],
])('%s declares a tool', async (code, tool) => {
  const built = await theory(code, { imports: '"HOL-Eisbach.Eisbach"' });
  expect(toolsOf(built)).toMatchObject([tool]);
  expect(textOf(page(built, `index-${tool.kind}s.html`).content)).toContain(tool.name);
});

test.each([
  'ML ‹(* Method.setup @{binding go} parse "old" *)›',
  'ML ‹Method.setup (Binding.name ("go" ^ suffix)) parse ""›',
  '(*<*)method_setup go = ‹code›(*>*)',
])('%s declares none that is shown', async (code) => {
  expect(toolsOf(await theory(code))).toEqual([]);
});

test('a keyword and the code that gives it its meaning are one command', async () => {
  const imports = 'Main keywords "hop" :: thy_decl';
  const built = await theory('ML ‹Outer_Syntax.command @{command_keyword hop} "hops" p› term MARK hop', {
    imports,
  });
  expect(toolsOf(built)).toMatchObject([{ name: 'hop', description: 'hops' }]);
  expect(linksAfterMark(built.html)).toEqual(['hop → command:hop']);
});

test('the text before a tool introduces it', async () => {
  const built = await theory('text ‹Far away.› lemma P sorry text ‹This one goes.› method go = rule');
  expect(toolsOf(built)).toMatchObject([{ introduction: 'This one goes.' }]);
});

test('an entry stays the entry, and leads to the code', async () => {
  const built = await theory(
    'text ‹@{method_def go} goes.› method_setup go = ‹c› "on" term MARK lemma P by go',
  );
  const entries = built.targets.filter(({ name }) => name === 'go');
  expect(entries).toMatchObject([
    { description: 'on', declaration: expect.stringContaining('#method:code:go') },
  ]);
  expect(entries[0].declaredInCode).toBeUndefined();
  expect(linksAfterMark(built.html)).toEqual(['go → method:go']);
});

test.each(['‹lib/go.ML›', '"lib/go.ML"'])(
  'ML_file %s opens as a page with its tools and links',
  async (path) => {
    const files = { 'lib/go.ML': 'val _ = Method.setup @{binding go} (use @{thm a}) "goes"' };
    const built = await theory(`lemma a: P sorry ML_file ${path}`, { files });
    const { content } = page(built, 'file.go.ml.html');
    expect(page(built, 'index.html').content).toContain('href="file.go.ml.html');
    expect(content).toContain('<b>val</b>');
    expect(anchorsIn(content)).toEqual(['method:go']);
    expect(linksIn(content)).toEqual(['a → fact:A.a']);
  },
);

test('a hidden ML_file has no page', async () => {
  const built = await theory('lemma a: P sorry (*<*)ML_file ‹go.ML›(*>*)', {
    files: { 'go.ML': 'val secret = 1' },
  });
  expect(built.site.pages.map(({ content }) => content).join('')).not.toContain('secret');
});
