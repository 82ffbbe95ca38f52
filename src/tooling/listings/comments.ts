/** The panel's width in characters, on a small laptop. */
const PANEL = 46;

const OWN_LINE_COMMENT = /^( *)(\/\*\*[^]*?\*\/|\/\/.*(?:\n *\/\/.*)*)$/gm;

/** The words of a comment, with each paragraph on one line. */
export function paragraphsOf(comment: string): string[] {
  const bare = comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *(\*|\/\/)/gm, '');
  return bare
    .trim()
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.trim().replace(/\s+/g, ' '));
}

/** Prettier leaves comments as wide as they were. This breaks them to fit the panel. */
export function narrowComments(code: string): string {
  return code.replace(OWN_LINE_COMMENT, (_, indent: string, comment: string) => {
    const line = new RegExp(`\\S.{0,${Math.max(PANEL - indent.length - 4, 20)}}(?= |$)|\\S+`, 'g');
    return paragraphsOf(comment)
      .map((paragraph) => (paragraph.match(line) ?? []).map((words) => `${indent}// ${words}`).join('\n'))
      .join(`\n${indent}//\n`);
  });
}
