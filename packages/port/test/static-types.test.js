import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { play } from './static-types/play.js';
import { java, portProject, typeErrors, useProject } from './support.js';

// scripts/record-application.js runs it on Tomcat.
describe('an application that overloads methods of the Servlet API, and meets null', () => {
  const app = useProject(fileURLToPath(new URL('static-types/app', import.meta.url)));
  const recorded = JSON.parse(readFileSync(new URL('static-types/recorded.json', import.meta.url), 'utf8'));

  it('has an empty report', () => expect(app.problems).to.eql([]));

  it('answers as it did on Tomcat', async () => expect(await play(app.origin)).to.eql(recorded));

  it('lets TypeScript call an overload by either name', async () => {
    const shelf = new (await app.load('demo.Shelf'))();
    expect([shelf.find('a'), shelf.find(2), shelf.find(shelf), shelf.find()]).to.eql([
      'title a',
      'place 2',
      'shelf',
      'all',
    ]);
    expect([shelf.findInt(2), shelf.findShelf(null), shelf.toStringString('a ')]).to.eql([
      'place 2',
      'shelf',
      'a shelf',
    ]);
    expect(() => shelf.find(true)).to.throw('No overload of find takes (java.lang.Boolean).');
  });

  it('keeps the names of fields, by which sessions are stored', async () => {
    const shelf = new (await app.load('demo.Shelf'))();
    expect({ ...shelf }).to.eql({ label: 'none', findString: 'field' });
    expect(shelf.findString2('a')).to.equal('title a');
  });

  it('passes tsc', async function () {
    this.timeout(120_000);
    expect(await typeErrors(app.out)).to.equal('');
  });
});

describe('overloads that only fill in arguments', () => {
  let ported;
  before(async () => {
    ported = await portProject({
      'src/app/Text.java': java(`public class Text {
        public static String cut(String text) { return cut(text, -1); }
        public static String cut(String text, double at) { return cut(text, at, null); }
        public static String cut(String text, double at, String end) { return text + at + end; }
        private String pad() { return pad('x'); }
        private String pad(char filler) { return "" + filler; }
        public String getPadding() { return getPadding(true); }
        public String getPadding(boolean twice) { return twice ? pad() + pad('y') : ""; }
        public String odd() { return odd(1, 1); }
        public String odd(int a) { return odd(a, 2); }
        public String odd(int a, int b) { return a + " " + b; }
        public String open() { return open("a"); }
        public String open(String name) { return name; }
        public static class Sub extends Text { public String open() { return "sub"; } }
        public static String run() { Text text = new Sub(); return String.join(",", cut("a"), cut("b", 2), text.getPadding(), text.odd(), text.odd(3), text.open(), text.open("b")); }
      }`),
    });
  });

  it('become default values', () => {
    expect(ported.source('app.Text'))
      .to.include('static cut(text: string, at: double = -1, end: string = null): string {')
      .and.include("private pad(filler: char = 'x'): string {")
      .and.include('getPadding(twice: boolean = true): string {');
  });

  it('stay apart where they disagree or one is overridden', async () => {
    expect((await ported.load('app.Text')).run()).to.equal('a-1.0null,b2.0null,xy,1 1,3 2,sub,b');
  });
});

describe('Java that leans on what is not there', () => {
  let ported;
  before(async () => {
    ported = await portProject({
      'src/app/Twice.java': java(`public class Twice {
        public Twice(int a) {}
        public Twice(int b) {}
        public static String name(List<String> a) { return "first"; }
        public static String name(List<Integer> b) { return "second"; }
        static void take(one.Thing a) {}
        static void take(other.Thing a) {}
      }`),
      'src/app/Refused.java': java('public class Refused extends org.acme.AcmeException {}'),
      'src/app/Wraps.java': java(`public class Wraps {
        public static String run() {
          try { return "ran"; } catch (Refused e) { throw new RuntimeException(e); }
        }
      }`),
    });
  });

  it('reports a member that is declared twice, and the missing superclass once', () => {
    expect(ported.problems.map((line) => line.split('. ')[0])).to.have.members([
      'src/app/Twice.java:4 Twice is declared twice with the same parameters',
      'src/app/Twice.java:6 name is declared twice with the same parameters',
      "src/app/Refused.java:2 org.acme.AcmeException is neither in the project nor in Nodelet's Java library",
    ]);
  });

  it('runs the rest', async () => {
    expect((await ported.load('app.Twice')).nameList(null)).to.equal('first');
    expect((await ported.load('app.Wraps')).run()).to.equal('ran');
  });

  it('passes tsc', async function () {
    this.timeout(120_000);
    expect(await typeErrors(ported.out)).to.equal('');
  });
});
