// Puts into dist what isadoc uses of three packages, each of which would otherwise burden every install:
// node-tikzjax needs 130 packages that isadoc never loads, remark-math a second KaTeX, and KaTeX's own command line a
// package that refuses Node 20.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf, licenceText } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const installed = (path) => join(root, 'node_modules', path);
const vendored = (path) => join(root, 'dist/vendor', path);

const TEX_NOTICE = `node-tikzjax/ is a complete and unmodified copy of the npm package of that name, under the LaTeX Project
Public License 1.3c (node-tikzjax/LICENSE). Its README says where its parts and their sources come from.

Its fonts have the licence in node-tikzjax/css/bakoma/LICENCE. Each TeX file in node-tikzjax/tex/tex_files.tar.gz
states its own terms: the LaTeX Project Public License, the GNU General Public License (GPL-3.0.txt), or a choice of
both. isadoc runs them as a separate program and changes none.
`;

/** Its licence allows a whole copy without further terms, so nothing is left out. */
function copyTex() {
  const source = installed('node-tikzjax');
  const filter = (path) => !relative(source, path).startsWith('node_modules');
  cpSync(source, vendored('node-tikzjax'), { recursive: true, filter });
  writeFileSync(vendored('node-tikzjax.NOTICE.txt'), TEX_NOTICE);
  writeFileSync(vendored('GPL-3.0.txt'), licenceText('GPL-3.0-only'));
}

function copyKatex() {
  cpSync(installed('katex/LICENSE'), vendored('katex/LICENSE'));
  // Within this package, a file that ends in .js would be taken for an ES module.
  cpSync(installed('katex/dist/katex.min.js'), vendored('katex/katex.min.cjs'));
  cpSync(installed('katex/dist/katex.min.css'), vendored('katex/katex.min.css'));
  const filter = (path) => !/\.(woff|ttf)$/.test(path);
  cpSync(installed('katex/dist/fonts'), vendored('katex/fonts'), { recursive: true, filter });
}

async function bundleMathSyntax() {
  const result = await build({
    absWorkingDir: root,
    entryPoints: ['src/typeset/markdown/math-syntax.ts'],
    outfile: 'dist/typeset/markdown/math-syntax.js',
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(vendored('remark-math.LICENSES.txt'), licencesOf([result], root));
}

rmSync(vendored(''), { recursive: true, force: true });
copyTex();
copyKatex();
await bundleMathSyntax();
