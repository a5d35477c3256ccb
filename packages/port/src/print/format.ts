import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import { format as prettier } from 'prettier/standalone';

/** Lays code out, and never looks into its templates for other languages. @throws SyntaxError if the text is not TypeScript */
export function format(text: string, printWidth = 120): Promise<string> {
  return prettier(text, {
    parser: 'babel-ts',
    plugins: [babel, estree as never],
    printWidth,
    singleQuote: true,
    embeddedLanguageFormatting: 'off',
  });
}
