import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { latex } from '../../support/build.js';
import { figuresOf, pdf, png, uncached } from './support.js';

const include = (options, name = 'a') => `\\includegraphics[${options}]{${name}}`;

describe('sizes', () => {
  test.each([
    ['', 'width:14.454em;aspect-ratio:2"'],
    ['scale=.5', 'width:7.227em;aspect-ratio:2"'],
    ['width=.5\\textwidth', 'width:50%;aspect-ratio:2"'],
    ['height=20pt', 'width:4em;aspect-ratio:2"'],
    ['width=30pt,height=30pt', 'width:3em;aspect-ratio:1"'],
    ['width=30pt,height=30pt,keepaspectratio', 'width:3em;aspect-ratio:2"'],
    ['width=40pt,angle=90', 'width:2em;aspect-ratio:0.5"'],
    ['angle=90,width=40pt', 'width:4em;aspect-ratio:0.5"'],
    ['trim=72 0 0 0,clip', 'width:200%;height:100%;left:-100%;top:0%'],
    ['viewport=0 0 72 36', 'width:200%;height:200%;left:0%;top:-100%'],
  ])('[%s] of an image two inches by one', async (options, style) => {
    const { html, codes } = await latex(include(options), { files: { 'a.png': png(144, 72) } });
    expect(codes).toEqual([]);
    expect(html).toContain(style);
  });

  test('a JPEG is as large as its resolution says', async () => {
    const jpeg = Buffer.from('ffd8ffe000104a46494600010101012c012c0000ffc0000b08012c025801011100', 'hex');
    const { html } = await latex(include(''), { files: { 'a.jpg': jpeg } });
    expect(html).toContain('width="192" height="96"');
  });

  test('a GIF is as large as its header says', async () => {
    // 288 by 72 dots, so that the width takes both its bytes.
    const gif = Buffer.from('47494638396120014800000000', 'hex');
    const { html } = await latex(include(''), { files: { 'a.gif': gif } });
    expect(html).toMatch(/\.gif".*width="384" height="96"/);
  });

  test.each([
    ['lossy', '524946466e0000005745425056503820620000009005009d012a90004800'],
    ['lossless', '5249464622000000574542505650384c160000002f8fc011000710fd8ffe'],
    ['extended', '524946469200000057454250565038580a000000100000008f0000470000'],
  ])('a %s WebP is shown like a PNG', async (_, header) => {
    const { html } = await latex(include(''), { files: { 'a.webp': Buffer.from(header, 'hex') } });
    expect(html).toMatch(/\.webp".*width="192" height="96"/);
  });

  test('an SVG is as large as its lengths say, and is preferred to a PDF', async () => {
    const files = { 'a.svg': '<svg width="2.54cm" viewBox="0 0 10 20"/>', 'a.pdf': pdf('') };
    expect((await latex(include('', 'a.pdf'), { files })).html).toMatch(/\.svg".*width="96" height="192"/);
  });
});

test('a page of a PDF keeps its colours, and its words describe it', async () => {
  const files = { 'a.pdf': pdf('', '1 0 0 rg 0 0 144 72 re f BT /F 9 Tf 9 9 Td (Second page) Tj ET') };
  const built = await uncached(include('page=2'), { files });
  expect([...decode(figuresOf(built)[0].content).data.slice(0, 4)]).toEqual([255, 0, 0, 255]);
  expect(built.html).toContain('alt="Second page" width="192" height="96"');
});

test('the alt option comes before the caption, and that before the name', async () => {
  const figure = (options) => `\\begin{figure}${include(options, 'a_b')}\\caption{States}\\end{figure}`;
  const body = figure('alt={Two boxes}') + figure('') + include('', 'a_b');
  const { html } = await latex(body, { files: { 'a_b.png': png(1, 1) } });
  expect(html.match(/alt="[^"]*"/g)).toEqual(['alt="Two boxes"', 'alt="States"', 'alt="a b"']);
});

test.each([
  ['a.eps', '%!PS-Adobe-3.0', 'unsupported-image'],
  ['a.png', Buffer.from('89504e47', 'hex'), 'unreadable-image'],
  ['a.pdf', '%PDF-1.4 and no more', 'unreadable-image'],
  ['a.svg', '<g>'.repeat(10_000), 'unreadable-image'],
  ['b.png', '', 'missing-image'],
])('%s that cannot be shown is named in its place', async (name, content, code) => {
  const { codes, places, html } = await uncached(include(''), { files: { [name]: content } });
  expect([codes, places]).toEqual([[code], ['Doc.tex:2:1']]);
  expect(html).toContain('class="missing-figure"');
});

test.each([
  '<script>BAD()</script>',
  '<g onload="BAD()"/>',
  '<a href="javascript:BAD()"><g/></a>',
  '<image xlink:href="BAD.png"/>',
  '<use href="data:image/svg+xml,BAD"/>',
  '<set attributeName="href" to="BAD"/>',
  '<foreignObject><iframe src="BAD"/></foreignObject>',
  '<style>@import "BAD.css";</style>',
  '<style>g{fill:ur<!---->l(BAD)}</style>',
  '<g style="fill:u\\72l(BAD)"/>',
  '<g fill="&#117;rl(BAD)"/>',
])('an SVG loses %s', async (content) => {
  const svg = `<?xml-stylesheet href="BAD.css"?><svg width="9" height="9">${content}<path d="M1 1" fill="url(#a)"/></svg>`;
  const built = await latex(include(''), { files: { 'a.svg': svg } });
  expect(built.codes).toEqual(['unsafe-image']);
  expect(figuresOf(built)[0].content).not.toContain('BAD');
  expect(figuresOf(built)[0].content).toContain('<path d="M1 1" fill="url(#a)">');
});

test('an image that a build would make from a document of its own is set from that', async () => {
  const source = String.raw`\documentclass{article}\newcommand\word{Inside}
\begin{document}\begin{picture}(9,9)\put(0,0){\word}\end{picture}\end{document}`;
  const { text, codes } = await latex(include(''), { files: { 'more/pictures/a.tex': source } });
  expect([text, codes]).toEqual(['Inside', []]);
});

test.each([
  ['a', 'width="210mm" height="297mm"', 'png'],
  ['a', 'width="6in" height="3in"', 'svg'],
  ['a', 'width="2in" height="1.2in"', 'svg'],
  ['a.svg', 'width="210mm" height="297mm"', 'svg'],
])('of a PDF and an SVG, %s with %s gives the %s', async (name, size, extension) => {
  const files = { 'a.pdf': pdf('0 0 9 9 re f'), 'a.svg': `<svg ${size}><rect width="9" height="9"/></svg>` };
  const [{ path }] = figuresOf(await uncached(include('', name), { files }));
  expect(path.split('.').at(-1)).toBe(extension);
});

test('an SVG on a sheet of paper gives way to a small PDF of the same shape', async () => {
  const files = {
    'a.pdf': pdf('0 0 9 9 re f').replace('144 72', '70 99'),
    'a.svg': '<svg width="210mm" height="297mm"><rect width="9" height="9"/></svg>',
  };
  expect(figuresOf(await uncached(include(''), { files }))[0].path).toMatch(/\.png$/);
});

describe('the entities of an SVG', () => {
  const built = (declarations, content) =>
    latex(include(''), {
      files: { 'a.svg': `<!DOCTYPE svg [${declarations}]><svg width="9" height="9">${content}</svg>` },
    });
  const svgOf = ({ site }) => site.assets.find(({ path }) => path.startsWith('figures/'))?.content;

  test('give their styles to any number of elements', async () => {
    const result = await built('<!ENTITY st0 "fill:#F00;">', '<path style="&st0;"/>'.repeat(2000));
    expect(svgOf(result).match(/style="fill:#F00;"/g)).toHaveLength(2000);
  });

  test('are held to the same rules as what is written out', async () => {
    const result = await built('<!ENTITY far "url(https://example.org/a)">', '<path fill="&far;"/>');
    expect([result.codes, svgOf(result)]).toEqual([['unsafe-image'], expect.not.stringContaining('example')]);
  });

  test.each([
    ['<!ENTITY e SYSTEM "Doc.tex">', '<text>&e;</text>'],
    [`<!ENTITY e "${'x'.repeat(9000)}">`, '<text>&e;</text>'.repeat(3000)],
  ])('read no file and fill no memory: %#', async (declarations, content) => {
    expect((await built(declarations, content)).codes).toEqual(['unreadable-image']);
  });
});
