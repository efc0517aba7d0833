// isadoc takes only the syntax from remark-math, but installing it would bring a second KaTeX. So scripts/vendor.js
// replaces the compiled form of this module by a bundle of the part that is used.
import remarkMath from 'remark-math';
import type { Plugin } from 'unified';

export const mathSyntax: Plugin = remarkMath;
