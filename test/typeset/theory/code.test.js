import { describe, expect, test } from 'vitest';
import { buildFiles, theory } from '../../support/build.js';

const LEMMA = 'lemma a: "x = x"\n  by simp';

describe('code', () => {
  test('keeps its layout and shows symbols as Unicode', async () => {
    const source = 'lemma a:\n    "A \\<Longrightarrow> A"\n  by simp\n\nlemma b: ‹B›\n  sorry';
    expect((await theory(source)).code).toEqual([source.replace('\\<Longrightarrow>', '⟹')]);
  });

  test('sets subscripts, superscripts and bold', async () => {
    const { html } = await theory('term "x⇩1 y⇧* ❙α f⇘a b⇙"');
    expect(html).toContain('x<sub>1</sub> y<sup>*</sup> <b>α</b> f<sub>a b</sub>');
  });

  test('draws a symbol as the document defines it', async () => {
    const preamble = String.raw`\newcommand{\isasymAND}{\isakeyword{and}}\newcommand{\isactrlhat}[1]{[#1]}`;
    const { code, codes } = await theory(String.raw`term "a \<AND> \<^hat>b"`, { preamble });
    expect([code, codes]).toEqual([['term "a and [b]"'], []]);
  });

  test('marks the inverse, for the style sheet to draw as an exponent', async () => {
    expect((await theory(String.raw`term "r\<inverse>"`)).html).toContain('<span class="inverse">¯</span>');
  });

  test('names a symbol that nobody defines, and warns', async () => {
    const { code, codes, places } = await theory(String.raw`term "a \<odd> b"`);
    expect([code, codes, places]).toEqual([['term "a odd b"'], ['undefined-symbol'], ['A.thy:2:9']]);
  });

  test('takes further symbols from etc/symbols', async () => {
    const { code, codes } = await theory(String.raw`term "\<snow>"`, {
      files: { 'etc/symbols': '\\<snow>  code: 0x002744' },
    });
    expect([code, codes]).toEqual([['term "❄"'], []]);
  });

  test('sets formal comments as text, also within terms', async () => {
    const { code, html } = await theory('term "x ― ‹inner› + y" ― ‹a \\emph{fine} @{term z}›\nterm ⌦‹old› y');
    expect(code).toEqual(['term "x — inner + y" — a fine z\nterm old y']);
    expect(html).toContain('<em>fine</em>');
    expect(html).toContain('<s>old</s>');
  });

  test('highlights ML as ML', async () => {
    const { html } = await theory('ML ‹fun f x = "val" (* c *) @{term t}›');
    for (const [kind, text] of [
      ['keyword', 'fun'],
      ['comment', '(* c *)'],
      ['antiquotation', '@{term t}'],
    ])
      expect(html).toContain(`<span class="${kind}">${text}</span>`);
    expect(html).not.toContain('<span class="keyword">val');
  });

  test('knows the keywords that the header of an import declares', async () => {
    const files = { 'B.thy': 'theory B imports Main keywords "verify" :: thy_goal and "thereby" begin end' };
    const { html, code } = await theory('verify x thereby y\n  by simp', {
      imports: 'B',
      files,
      preamble: '\\isadroptag{proof}',
    });
    expect(code).toEqual(['verify x thereby y']);
    expect(html).toContain('<span class="command">verify</span>');
    expect(html).toContain('<span class="keyword">thereby</span>');
  });

  test("does not know HOL's keywords above Pure", async () => {
    expect((await theory('note value')).html).toContain('"command">value');
    expect((await theory('note value', { imports: 'Pure' })).html).not.toContain('"command">value');
  });

  test('a command from an absent library is not hidden with the proof before it', async () => {
    const { code } = await theory(`${LEMMA}\n\nderive linorder t`, { preamble: '\\isadroptag{proof}' });
    expect(code).toEqual(['lemma a: "x = x"\n\nderive linorder t']);
  });

  test('what follows a text block is never lost', async () => {
    expect((await theory('text ‹a›\nderive linorder t')).code).toEqual(['derive linorder t']);
  });
});

describe('hidden source', () => {
  test('comments go, with the lines that they had to themselves', async () => {
    expect((await theory('term (* a *) x (* b *)\n(* c *)\nterm y')).code).toEqual(['term x\nterm y']);
  });

  test('(*<*) … (*>*) goes, also in mid-command and across text', async () => {
    const { code, text } = await theory(
      'lemma (*<*)name: (*>*)"P"(*<*)\n  oops\ntext ‹secret›\n(*>*)\nterm y',
    );
    expect(code).toEqual(['lemma "P"\nterm y']);
    expect(text).not.toContain('secret');
  });

  test('a closer alone is noted', async () => {
    expect((await theory('(*>*) term x')).codes).toEqual(['unbalanced-hiding']);
  });
});

describe('tags', () => {
  const dropping = (tag) => ({ preamble: `\\isadroptag{${tag}}` });

  test('are not printed', async () => {
    expect((await theory('lemma %visible ✐‹title "x"› a: P\n  by%visible simp')).code).toEqual([
      'lemma a: P\n  by simp',
    ]);
  });

  test('an old-style tag on a goal covers its proof, and no more', async () => {
    expect((await theory('lemma %invisible a: P\nproof -\n  show P by simp\nqed\nterm x')).code).toEqual([
      'term x',
    ]);
  });

  test('a marker on a goal covers the statement alone', async () => {
    expect((await theory('lemma ✐‹tag invisible› a: P\nby simp')).code).toEqual(['by simp']);
  });

  test('within a proof, a tag covers the rest of its level', async () => {
    const { code } = await theory(
      'lemma P\nproof -\n  have Q\n  proof %invisible -\n    show Q ..\n  qed\n  show P ..\nqed',
    );
    expect(code).toEqual(['lemma P\nproof -\n  have Q\n  show P ..\nqed']);
  });

  test('text within a dropped proof goes with it', async () => {
    const { text } = await theory(
      'lemma P\n  apply a\n  txt ‹inside›\n  done\ntext ‹outside›',
      dropping('proof'),
    );
    expect(text).toBe('lemma P outside');
  });

  test('ML commands have the tag ML', async () => {
    expect((await theory('ML ‹1›\nterm x', dropping('ML'))).code).toEqual(['term x']);
  });

  test("only the last end is the theory's", async () => {
    expect((await theory('context begin\nend')).code).toEqual(['context begin\nend']);
  });

  test('a folded region opens on a click', async () => {
    const { html } = await theory(LEMMA, { sessionOptions: 'document_variants = "outline=/proof"' });
    expect(html).toMatch(/<details[^>]*><summary>⟨<em>proof<\/em>⟩<\/summary>.*simp.*<\/details>/s);
  });

  test("the document's macros for a tag run around it", async () => {
    const preamble = String.raw`\isakeeptag{quote}\renewcommand{\isatagquote}{\begin{quote}Note:}\renewcommand{\endisatagquote}{\end{quote}}`;
    const { html, text } = await theory('term %quote x\nterm y', { preamble });
    expect(text).toBe('Note: term x term y');
    expect(html.match(/<pre/g)).toHaveLength(2);
  });

  test('document_tags gives commands a default', async () => {
    const { code } = await theory('term x\ntyp y', { sessionOptions: 'document_tags = "typ%invisible"' });
    expect(code).toEqual(['term x']);
  });
});

describe('links in code', () => {
  const definitions =
    'text ‹@{command_def apply} @{method_def simp} @{method_def rule} @{attribute_def simp} @{attribute_def OF}›\n';
  const linked = async (source) => {
    const { html } = await theory(definitions + source);
    return Array.from(html.slice(html.indexOf('<pre')).matchAll(/href="#([^"]*)"/g), ([, id]) => id);
  };

  test('lead to commands, and to methods and attributes by their position', async () => {
    expect(await linked('lemma [simp]: P apply (rule a [OF simp], simp add: rule)+ by simp rule')).toEqual([
      'attribute:simp',
      'command:apply',
      'method:rule',
      'attribute:OF',
      'method:simp',
      'method:simp',
      'method:rule',
    ]);
  });

  test('are not made from facts or options of the same name', async () => {
    expect(await linked('lemma rule: P using simp nitpick [simp] by (auto simp: a(1, rule))')).toEqual([
      'fact:A.rule',
    ]);
  });
});

describe('earlier syntax', () => {
  test('header, {* *}, -- comments and \\<^isub>', async () => {
    const source =
      'header {* Old *}\ntheory A imports Main begin\ntext {* See @{text "x\\<^isub>1"}. *};\nconstdefs f :: nat -- {* why *}\nend';
    const { text, html, codes } = await buildFiles({ 'A.thy': source }, { source: 'A.thy' });
    expect(text).toContain('1 Old theory A imports Main begin See x1. constdefs f :: nat — why end');
    expect(html).toContain('<span class="command">constdefs</span>');
    expect(codes).toEqual([]);
  });

  test('retired commands are ordinary names today', async () => {
    expect((await theory('text {* a *}\nnote def axioms')).html).toMatch(/"command">def.*"command">axioms/s);
    expect((await theory('text ‹a›\nnote def axioms')).html).not.toMatch(/"command">(def|axioms)/);
  });
});

test('what follows a dropped command on its line does not join the line before', async () => {
  const { code } = await theory('term a\nterm %invisible b term c\nterm %invisible d\nterm e');
  expect(code).toEqual(['term a\n term c\nterm e']);
});
