// A module hook, with which a build leaves each TikZ picture as its source.
export function load(url, context, nextLoad) {
  if (!url.endsWith('/figures/tikz/draw.js')) return nextLoad(url, context);
  return { format: 'module', source: 'export function drawWithTex() {}', shortCircuit: true };
}
