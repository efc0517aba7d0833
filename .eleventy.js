import isadoc from './dist/index.js';
import guide from './guide.config.mjs';

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(isadoc, { ...guide, notFoundPage: true });
  // The Markdown files in content/ are pages of the guide, and no templates of Eleventy's.
  return { dir: { input: 'content', output: '_site' }, templateFormats: ['11ty.js'] };
}
