// Cuts the fonts, and writes the style sheet that declares them.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Symbols } from '../dist/read/isabelle/symbols.js';

const { resolve } = createRequire(import.meta.url);
const read = (name, file) => readFileSync(join(dirname(resolve(`${name}/package.json`)), file));

const SERIF = '@fontsource/source-serif-4';
const SANS = '@fontsource-variable/source-sans-3';
const MATH = '@fontsource/noto-sans-math';
const MONO = 'dejavu-fonts-ttf';
const TEX = 'katex';
const SCRIPTS = ['cyrillic', 'greek', 'latin-ext', 'latin'];

/** The code points of a CSS `unicode-range`. */
function codesOf(ranges) {
  return ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.match(/[\dA-F]+/gi).map((hex) => Number.parseInt(hex, 16));
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

function rangesOf(codes) {
  const runs = [];
  for (const code of [...new Set(codes)].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => `U+${[...new Set(run)].map((code) => code.toString(16)).join('-')}`).join(',');
}

const scriptCodes = (name, script) => codesOf(JSON.parse(read(name, 'unicode.json'))[script]);
const matching = (codes, pattern) => codes.filter((code) => pattern.test(String.fromCodePoint(code)));

function serifFaces() {
  const face = (script, weight, style) => ({
    family: 'Isadoc Text',
    file: `serif-${script}-${weight}-${style}`,
    source: read(SERIF, `files/source-serif-4-${script}-${weight}-${style}.woff2`),
    weight,
    style,
    codes: scriptCodes(SERIF, script),
  });
  return SCRIPTS.flatMap((script) =>
    [400, 600].flatMap((weight) => {
      const [upright, italic] = [face(script, weight, 'normal'), face(script, weight, 'italic')];
      // Formal text has italic letters and leaves the rest upright, as mathematics does.
      const slanted = matching(italic.codes, script === 'greek' ? /\p{Ll}/u : /[\p{L}']/u);
      return [upright, italic, { ...italic, family: 'Isadoc Formal', style: 'normal', codes: slanted }];
    }),
  );
}

/** In formal text a hyphen is a minus sign. This typewriter font draws it as one, and the text stays as it was written. */
function minusFaces() {
  const source = read(TEX, 'dist/fonts/KaTeX_Typewriter-Regular.woff2');
  return [400, 600].map((weight) => ({
    family: 'Isadoc Formal',
    file: 'minus',
    source,
    weight,
    codes: [0x2d],
    isCut: true,
  }));
}

function sansFaces() {
  return SCRIPTS.map((script) => ({
    family: 'Isadoc Sans',
    file: `sans-${script}`,
    source: read(SANS, `files/source-sans-3-${script}-wght-normal.woff2`),
    weight: '200 900',
    codes: scriptCodes(SANS, script),
  }));
}

/** Each face is cut into parts, so that a page loads only those whose characters it shows. */
function symbolFaces() {
  const symbols = new Symbols();
  const isabelle = symbols.printed.flatMap((name) =>
    Array.from(symbols.glyph(name) ?? '', (character) => character.codePointAt(0)),
  );
  const latin = codesOf('20-7E,A0-FF,2010-2027,2039-203A');
  const common = isabelle.filter((code) => code <= 0xffff && !latin.includes(code));
  const rare = codesOf('100-17F,300-4FF,2070-209F,2100-23FF,2500-25FF,27C0-27FF,2900-2AFF').filter(
    (code) => !common.includes(code),
  );
  const cut = (family, name, source, parts, more) =>
    Object.entries(parts).map(([part, codes]) => ({
      family,
      file: `${name}-${part}`,
      source,
      codes,
      isCut: true,
      ...more,
    }));
  // In one cell, arrows are too small to tell apart and angles look like parentheses: they are left to the maths font.
  const narrow = (codes) => matching(codes, /[^⟨⟩←→↔↦⇐⇒⇔⇀↼↝↪⇛⇢⟴-⟿]/);
  const monoParts = { latin, common: narrow(common), rare: narrow(rare) };
  const mono = (name, suffix, more) =>
    cut('Isadoc Mono', name, read(MONO, `ttf/DejaVuSansMono${suffix}.ttf`), monoParts, more);
  const alphabets = codesOf('1D400-1D7FF');
  return [
    ...mono('mono', ''),
    ...mono('mono-bold', '-Bold', { weight: '600 700' }),
    ...mono('mono-italic', '-Oblique', { style: 'italic' }),
    // One face stands for every weight, so that browsers embolden no symbol.
    ...cut(
      'Isadoc Math',
      'math',
      read(MATH, 'files/noto-sans-math-latin-400-normal.woff2'),
      {
        common,
        letters: alphabets.filter((code) => isabelle.includes(code)),
        rare: [...rare, ...alphabets.filter((code) => !isabelle.includes(code))],
      },
      { weight: '400 700' },
    ),
  ];
}

async function cutFont({ source, codes }, cache) {
  const file = join(cache, createHash('sha256').update(source).update(codes.join()).digest('hex'));
  if (!existsSync(file)) {
    const { default: subset } = await import('subset-font');
    const font = await subset(source, String.fromCodePoint(...codes), {
      targetFormat: 'woff2',
      noHinting: true,
      noLayoutClosure: true,
      dropTables: ['MATH'],
    });
    mkdirSync(cache, { recursive: true });
    writeFileSync(`${file}.part`, font);
    renameSync(`${file}.part`, file);
  }
  return readFileSync(file);
}

export async function buildFonts(output, cache) {
  const folder = join(output, 'fonts');
  const faces = [...serifFaces(), ...minusFaces(), ...sansFaces(), ...symbolFaces()];
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const face of faces) {
    writeFileSync(join(folder, `${face.file}.woff2`), face.isCut ? await cutFont(face, cache) : face.source);
  }
  const licences = [SERIF, SANS, MATH, MONO, TEX].map((name) => `== ${name} ==\n\n${read(name, 'LICENSE')}`);
  writeFileSync(join(folder, 'LICENSES.txt'), licences.join('\n\n'));
  const rules = faces.map(
    ({ family, file, weight = 400, style = 'normal', codes }) =>
      `@font-face{font-family:"${family}";font-weight:${weight};font-style:${style};font-display:swap;` +
      `src:url(fonts/${file}.woff2);unicode-range:${rangesOf(codes)}}\n`,
  );
  writeFileSync(join(output, 'fonts.css'), rules.join(''));
}
