/** Reads and writes the files in `cases/`. README.md describes them. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { sep } from 'node:path';

const FOLDER = new URL('cases/', import.meta.url);
const RESULT = /^\s+(gives|throws|throws, in any words,) (.*)$/s;

export const caseFiles = readdirSync(FOLDER, { recursive: true })
  .filter((file) => file.endsWith('.txt'))
  .map((file) => file.replaceAll(sep, '/'))
  .sort();

/** The `result` of a case that has not been recorded is null. `above` has the comments and empty lines before it. */
export function readCases(file) {
  const cases = [];
  let above = [];
  for (const [index, text] of readFileSync(new URL(file, FOLDER), 'utf8').split(/\r?\n/).entries()) {
    if (text === '' || text.startsWith('#')) {
      above.push(text);
    } else if (/^\S/.test(text)) {
      cases.push({ above, line: index + 1, code: text, result: null, isAnyMessage: false });
      above = [];
    } else {
      const [, verb, written] = RESULT.exec(text) ?? [];
      if (!verb || cases.at(-1)?.result !== null)
        throw new Error(
          `${file}:${index + 1}: an indented line is the result of the case above it: "gives" or "throws".`,
        );
      const value = written.startsWith('"') ? JSON.parse(written) : written;
      cases.at(-1).result = verb === 'gives' ? value : `throws ${value}`;
      cases.at(-1).isAnyMessage = verb.endsWith(',');
    }
  }
  return cases;
}

function resultLine({ result, isAnyMessage }) {
  const value = result.replace(/^throws /, '');
  const verb = value === result ? 'gives' : isAnyMessage ? 'throws, in any words,' : 'throws';
  return `    ${verb} ${/^$|^["\s]|\s$/.test(value) ? JSON.stringify(value) : value}`;
}

export function writeCases(file, cases) {
  const lines = cases.flatMap((one) => [...one.above, one.code, resultLine(one)]);
  writeFileSync(new URL(file, FOLDER), `${lines.join('\n')}\n`);
}

/** Whether `result` is the recorded one. */
export function agrees({ result: recorded, isAnyMessage }, result) {
  const essence = (text) => (isAnyMessage ? text.replace(/^(throws [\w.$]+).*/s, '$1') : text);
  return recorded !== null && essence(recorded) === essence(result);
}
