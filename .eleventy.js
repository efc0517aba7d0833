import isadoc from './dist/index.js';

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(isadoc, { sources: ['content'], notFoundPage: true });
  return { dir: { input: 'content', output: '_site' } };
}
