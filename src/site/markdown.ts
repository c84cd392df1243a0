import katex from 'katex';
import { Marked, type TokenizerAndRendererExtension } from 'marked';

function formulas(name: string, pattern: RegExp, displayMode: boolean): TokenizerAndRendererExtension {
  return {
    name,
    level: displayMode ? 'block' : 'inline',
    start: (text) => text.indexOf(displayMode ? '\n$$' : '$'),
    tokenizer(text) {
      const match = pattern.exec(text);
      return match ? { type: name, raw: match[0], formula: match[1] } : undefined;
    },
    renderer({ formula }) {
      // An operator's typo shows as its source, in red, and does not cost the night's build.
      const typeset = katex.renderToString(formula, { displayMode, throwOnError: false, strict: false });
      return displayMode ? `<div class="formula" tabindex="0">${typeset}</div>` : typeset;
    },
  };
}

const marked = new Marked({
  extensions: [
    formulas('displayFormula', /^\$\$([^$]+)\$\$\s*/, true),
    formulas('formula', /^\$([^\s$][^$]*)\$/, false),
  ],
  hooks: {
    postprocess: (html) =>
      html.replaceAll('<table>', '<div class="table" tabindex="0"><table>').replaceAll('</table>', '</table></div>'),
  },
});

/** Markdown that we or the operator wrote, with `$…$` and `$$…$$` typeset. Never for text from a data file. */
export function renderMarkdown(markdown: string): string {
  return marked.parse(markdown, { async: false });
}
