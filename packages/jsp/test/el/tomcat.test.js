import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { ELSyntaxError } from '../../dist/el/index.js';
import { attributes, classes } from './attributes.js';
import { print } from './evaluate.js';

/** Where we answer otherwise. docs/expression-language.md gives each reason. */
const DIFFERENCES = {
  '1e999': '=Infinity',
  "item.grade == 'A'": '=true',
  '(x -> (x = 2))(1)': '!PropertyNotWritableException',
  'numbers.sort((a, b) -> b - a); numbers': '=[3, 2, 1]',
  "numbers.stream().limit('2').toList()": '=[3, 1]',
  'Math.max(1, 2.0)': '=2.0',
  'Math.min(seven, 3)': '=3',
  // These two are not differences in a page, where Tomcat too reads an unknown name as null.
  'Nope.A': '=',
  'Nope.a()': '=',
};

function answer(expression, collections) {
  try {
    return `=${print(expression, attributes(collections), { classes })}`;
  } catch (error) {
    return error instanceof ELSyntaxError ? '!syntax' : `!${error.constructor.name}`;
  }
}

describe("EL, against the answers recorded from Tomcat's", () => {
  const zone = process.env.TZ;
  before(() => (process.env.TZ = 'UTC'));
  after(() => (zone === undefined ? delete process.env.TZ : (process.env.TZ = zone)));

  const sections = readFileSync(new URL('tomcat/answers.tsv', import.meta.url), 'utf8')
    .trimEnd()
    .split(/\r?\n\r?\n/);
  for (const [heading, ...lines] of sections.map((section) => section.split(/\r?\n/))) {
    for (const collections of ['java', 'javascript', 'literal']) {
      it(`${heading.slice(2)}, with ${collections} collections`, () => {
        const cases = lines.map((line) => line.split('\t'));
        const expected = cases.map(([expression, recorded]) => `${expression} ${DIFFERENCES[expression] ?? recorded}`);
        expect(cases.map(([expression]) => `${expression} ${answer(expression, collections)}`)).to.deep.equal(expected);
      });
    }
  }
});
