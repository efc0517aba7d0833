/** A theory that prints only `in-` and its name. */
export const thy = (name, imports = 'Main') =>
  `(*<*)theory ${name} imports ${imports} begin(*>*) text ‹in-${name}› (*<*)end(*>*)`;

export const main = (body) => `\\documentclass{article}\\begin{document}${body}\\end{document}`;

/** The names after `in-`, in the order of the site. */
export const order = ({ text }) => text.match(/in-\w+/g)?.map((word) => word.slice(3));

export const names = ({ site }) => site.manuals.map(({ name }) => name);
