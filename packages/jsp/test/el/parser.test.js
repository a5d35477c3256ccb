import { RuntimeException } from '@nodelet/java';
import { expect } from 'chai';
import fc from 'fast-check';
import { classNames, ELSyntaxError, parseExpression } from '../../dist/el/index.js';
import { lambda } from '../../dist/el/runtime.js';
import { attributes, classes } from './attributes.js';
import { compile, parse, print } from './evaluate.js';

function errorOf(text) {
  try {
    parseExpression(text, text.indexOf('${'));
  } catch (error) {
    expect(error).to.be.instanceOf(ELSyntaxError);
    return error;
  }
  return expect.fail(`${text} was accepted`);
}

describe('the EL parser', () => {
  it('finds the end past braces in strings and literals, and reads no further', () => {
    const text = `<p>\${{'}': {1}}['}']} it's @ \\ </p>`;
    expect(parseExpression(text, 3)).to.include({ start: 3, end: 21, source: `\${{'}': {1}}['}']}` });
  });

  for (const [text, offset, message] of [
    ['ab ${1 + 2', 3, 'never closed. End it with "}"'],
    ["${a + 'b}", 6, 'string is never closed'],
    ['${}', 2, 'Expected a value'],
    ['${a b}', 4, 'Expected an operator or "}"'],
    ["${a 'b'}", 4, 'found a string'],
    ['${a.1}', 3, 'Expected an operator'],
    ['${a.(b)}', 4, 'a property name'],
    ['${f(1 2)}', 6, '"," or ")"'],
    ['${a & b}', 4, 'Write "&&" or "and"'],
    ['${a ==\u00a0b}', 6, 'no-break space'],
    ['${a == “b”}', 7, 'Quote strings with'],
    ["${'\\d'}", 3, 'For a backslash'],
  ]) {
    it(`points into ${text}`, () => {
      expect(errorOf(text).offset).to.equal(offset);
      expect(errorOf(text).message).to.include(message);
    });
  }

  it('takes line breaks for spaces, and keeps them in strings', () => {
    expect(print("1\r\n+\t2 += 'a\n\u2028b'")).to.equal('3a\n\u2028b');
  });

  it('allows reserved words as property names', () => {
    expect(print('a.empty += a.div += a.default', { a: { empty: 1, div: 2, default: 3 } })).to.equal('123');
  });

  it('tells a call after the colon of a choice or a map from a prefixed function', () => {
    expect(print('f = x -> x + 1; (false ? a : f(1)) += {a : f(2)}', { a: 'k' })).to.equal('2{k=3}');
  });

  it('lists the names that may be classes', () => {
    expect(classNames(parse('A.x + B.f(C(1), [D["y"]]) + E + e.f + A.z'))).to.have.members(['A', 'B', 'C', 'D']);
  });

  // prettier-ignore
  const nestings = [
    ['(', '1', ')'], ['[', '1', ']'], ['{', '1', '}'], ['-', '1', ''], ['!', 'true', ''], ['x->', '1', ''], ['a=', '1', ''],
    ['f(', '1', ')'], ['a[', '1', ']'], ['', '1', '+1'], ['', 'a', '.b'], ['', 'a', '.b(1)'], ['', 'a', '[b]'],
    ['false?1:', '1', ''], ['true?', '1', ':1'], ['1+(', '1', ')'], ['a.b(', '1', ')'],
  ];
  for (const [open, middle, close] of nestings) {
    const nested = (depth) => open.repeat(depth) + middle + close.repeat(depth);
    it(`runs ${nested(2)} 120 deep, and refuses it 100,000 deep where it passes the limit`, () => {
      expect(print(nested(120), { f: lambda((x) => x) })).to.be.a('string');
      const { message, offset } = errorOf(`\${${nested(100_000)}}`);
      expect(message).to.include('more than 250 levels deep');
      expect(offset).to.be.below(2500);
    });
  }

  it('compiles the deepest expressions that it accepts', () => {
    expect(print(`a${'.b(1)'.repeat(248)}`)).to.equal('');
    expect(print(`${'a.b('.repeat(248)}1${')'.repeat(248)}`)).to.equal('');
    expect(print(`1${'+1'.repeat(249)}`)).to.equal('250');
  });

  it('takes long lists, sequences, names and strings, and refuses more arguments than Java has', () => {
    expect(print(`[${'1,'.repeat(20_000)}1].size()`)).to.equal('20001');
    expect(print(`${'1;'.repeat(20_000)}2`)).to.equal('2');
    expect(print(`empty ${'é'.repeat(500_000)} and '${'\\\\'.repeat(200_000)}'.length() == 200000`)).to.equal('true');
    expect(errorOf(`\${f(${'1,'.repeat(255)}1)}`).message).to.include('at most 255');
    expect(errorOf(`\${(${'a,'.repeat(255)}a) -> 1}`).message).to.include('at most 255');
  });
});

describe('any text, as an expression', () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    ...'( ) [ ] { } , ; : ? . -> = + - * / % += == < && || ! empty eq null true 1 2.0 1e 9007199254740993'.split(' '),
    ...`'a' '2' " ' \\ item name list map text money large date x fn size stream Math abs constructor ( ) .`.split(' '),
    ' ', '\n', '\u2028', '😀', '`', '$', '*/',
  );
  const { valid } = fc.letrec((tie) => {
    const form = (template) =>
      fc.array(tie('valid'), { minLength: 3, maxLength: 3 }).map((parts) => template.replace(/_/g, () => parts.pop()));
    const templates =
      '(_+_) (_/_) (_%_) (_<_) (_==_) (_+=_) -_ (_)[_] (_)[_](_) (_?_:(_)) [_,_] {(_):_} (x->(_))(_) ((_)[_]=_)';
    const leaves = `1 0 2.0 9007199254740993 null true x item list map text money huge large date Math.PI 'name' 'get' 'add' 'a' '1'`;
    return {
      valid: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...leaves.split(' ')), ...templates.split(' ').map(form)),
    };
  });
  const soup = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(''));

  it('gives a located error, or code that ends in text or in a Java exception', () => {
    const check = (source) => {
      let run;
      try {
        run = compile(source, { classes });
      } catch (error) {
        expect(error).to.be.instanceOf(ELSyntaxError);
        return void expect(error.offset).to.be.within(0, source.length + 2);
      }
      try {
        expect(run(attributes('javascript'))).to.be.a('string');
      } catch (error) {
        expect(error).to.be.instanceOf(RuntimeException);
      }
    };
    fc.assert(fc.property(fc.oneof(soup, valid, fc.string({ unit: 'binary' })), check), { seed: 5, numRuns: 4000 });
  });

  it('is read a bounded number of times for each character', () => {
    const repeated = fc.tuple(fc.array(piece, { minLength: 1, maxLength: 4 }), soup);
    const check = ([unit, tail]) => {
      const text = `\${${unit.join('').repeat(200)}${tail}}`;
      const exec = RegExp.prototype.exec;
      let work = 0;
      RegExp.prototype.exec = function (input) {
        const from = this.lastIndex;
        const match = exec.call(this, input);
        work += 1 + (match ? match.index + match[0].length - from : 0);
        return match;
      };
      try {
        parseExpression(text, 0);
      } catch (error) {
        if (!(error instanceof ELSyntaxError)) throw error;
      } finally {
        RegExp.prototype.exec = exec;
      }
      expect(work).to.be.within(1, 8 * text.length);
    };
    fc.assert(fc.property(repeated, check), { seed: 5, numRuns: 1000 });
  });
});
