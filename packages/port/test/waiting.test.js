import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { setLogSink } from '@nodelet/java/internal/log-sink';
import { serve } from '@nodelet/container';
import { expect } from 'chai';
import { writeFiles } from '../../../test-support/app.js';
import { java, outputOf, portProject, servlet, typeErrors, useProject } from './support.js';
import { play } from './waiting/play.js';

const NAP = 'static int nap(int n) { try { Thread.sleep(1); } catch (Exception e) {} return n; }';
const withNap = (code) =>
  portProject({ 'src/app/A.java': java(`import java.util.function.*; public class A {\n${NAP}\n${code}\n}`) });

// scripts/record-application.js runs it on Tomcat.
describe('an application that blocks in initializers, constructors, beans and tags', () => {
  const app = useProject(fileURLToPath(new URL('waiting/app', import.meta.url)));
  const recorded = JSON.parse(readFileSync(new URL('waiting/recorded.json', import.meta.url), 'utf8'));

  it('has an empty report', () => expect([...app.problems, ...app.notes]).to.eql([]));

  it('answers as it did on Tomcat', async () => expect(await play(app.origin)).to.eql(recorded));

  // Tomcat answers 404 from then on.
  it('makes a servlet anew after its constructor has failed', async () => {
    await app.text('/retried');
    expect(await app.text('/retried')).to.equal('2');
  });

  it('passes tsc', async function () {
    this.timeout(120_000);
    expect(await typeErrors(app.out)).to.equal('');
  });
});

describe('filters that block and then meet a stub as they are made', () => {
  const filter = (name, members) =>
    java(`@WebFilter("/${name}.txt") public class ${name} implements Filter { ${NAP} ${members}
      static int missing(int n) { return org.acme.Missing.size(); }
      public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {} }`);
  before(() => setLogSink(() => {}));
  after(() => setLogSink(null));
  const app = useProject({
    'src/app/Field.java': filter('Field', 'final int size = missing(nap(1));'),
    'src/app/Static.java': filter('Static', 'static final int SIZE = missing(nap(1));'),
    'web/open.txt': 'open',
  });

  it('let the application start, and refuse their requests', async () => {
    expect(await app.text('/open.txt')).to.equal('open');
    for (const name of ['Field', 'Static']) expect(await app.text(`/${name}.txt`)).to.match(/^500 .*Not translated/);
  });
});

describe('what a library declares', () => {
  const settings = {
    name: 'desk',
    type: 'module',
    main: 'index.js',
    nodelet: { library: { version: 1, packages: { desk: '.' } } },
  };
  const app = useProject({
    'node_modules/desk/package.json': JSON.stringify(settings),
    'node_modules/desk/index.d.ts': `export interface Line { read(): Promise<string> }
      export class Desk { static closed: boolean; close(): Promise<void>;
        /** @reflects methods */
        static call(target: unknown, name: string): unknown }`,
    'node_modules/desk/index.js': `export class Desk { static closed = false; static call(target, name) { return target[name](); }
      async close() { await new Promise((done) => setTimeout(done, 1)); Desk.closed = true; } }`,
    'src/app/A.java': servlet(
      'A',
      `out.print(desk.Desk.call(this, "slow") + " " + new Fixed().read().length() + " " + close(new desk.Desk()));`,
      `${NAP} public int slow() { return nap(7); }
      static class Fixed implements desk.Line { public String read() { return "abc"; } }
      static boolean close(AutoCloseable any) { try { any.close(); } catch (Exception e) {} return desk.Desk.closed; }`,
    ),
  });

  it('is waited for through reflection, an implementation and AutoCloseable', async () => {
    expect([app.problems, await app.text('/A')]).to.eql([[], '7 3 true']);
  });
});

describe('a ThreadLocal that is made during the first request', () => {
  const app = useProject({
    'web/WEB-INF/web.xml': '<web-app><error-page><location>/B</location></error-page></web-app>',
    'src/app/A.java': servlet('A', 'B.HELD.set(B.HELD.get() + request.getQueryString()); response.sendError(400);'),
    'src/app/B.java': servlet(
      'B',
      'out.print(HELD.get());',
      'static final ThreadLocal<String> HELD; static { HELD = new ThreadLocal<>(); }',
    ),
  });

  it('keeps its value to the end of each request, and no longer', async () => {
    for (const query of ['a', 'b']) expect(await (await app.fetch(`/A?${query}`)).text()).to.equal(`null${query}`);
  });
});

describe('a stored session', () => {
  it('opens though the classes in it wait to be initialized', async () => {
    const { out } = await portProject({
      'src/app/A.java': servlet(
        'A',
        `HttpSession session = request.getSession();
        if (session.isNew()) session.setAttribute("cart", new Cart());
        else out.print(session.getAttribute("cart"));`,
        `${NAP} enum Size { LARGE; final int n = nap(2); }
        static class Cart implements Serializable { static int LIMIT = nap(5); Size size = Size.LARGE;
          public String toString() { return LIMIT + " " + size + size.n; } }`,
      ),
    });
    const sessionStore = `file:${writeFiles({})}`;
    const visit = async (headers) => {
      const server = await serve({ apps: out, port: 0, connector: 'node', sessionStore, log: () => {} });
      try {
        const response = await fetch(`http://127.0.0.1:${server.port}/A`, { headers });
        return { cookie: response.headers.get('set-cookie')?.split(';')[0], text: await response.text() };
      } finally {
        await server.close();
      }
    };
    const { cookie } = await visit({});
    expect((await visit({ cookie })).text).to.equal('5 LARGE2');
  });
});

describe('the report of a wait', () => {
  for (const [code, expected] of [
    [
      'int size() { return nap(1); }\npublic String toString() { return "" + size(); }',
      /^src\/app\/A.java:5 This call blocks, but toString, which the library calls, cannot wait in JavaScript. It waits for A.size \(A.java:4\) -> A.nap \(A.java:3\) -> Thread.sleep\./,
    ],
    [
      'void f(List<Integer> all) { Collections.max(all, (a, b) -> nap(a)); }',
      /^src\/app\/A.java:4 This call blocks, but a lambda that is given to max cannot wait/,
    ],
    [
      'static Object f(Comparator<Integer> order) { return new TreeSet<>(order); }\nObject g() { return f((a, b) -> nap(a)); }',
      /^src\/app\/A.java:4 .* the library, which is given this Comparator, .* a lambda in A \(A.java:5\) -> A.nap/,
    ],
    [
      `static Comparator<A> order = new Comparator<A>() { public int compare(A a, A b) { return nap(0); } };
      Object f() { return new TreeSet<A>(order); }`,
      /^src\/app\/A.java:5 This call blocks, but the library, which is given this Comparator, cannot wait/,
    ],
    [
      'public int hashCode() { return (int) List.of(1).stream().map(A::nap).filter(n -> n > 0).count(); }',
      /but hashCode, .* It waits for Stream.map \(A.java:4\) -> a lambda in A \(A.java:4\) -> A.nap/,
    ],
    [
      'static class B { static int n = nap(1); }\npublic String toString() { return "" + B.n; }',
      /^note src\/app\/A.java:5 The first use of B has to wait, .* the initializer of n in B \(A.java:4\) -> A.nap/,
    ],
    [
      'Object f(String name) throws Exception { return Class.forName(name); }\npublic int hashCode() { try { f(""); } catch (Exception e) {} return 0; }',
      /A.f \(A.java:4\) -> Class.forName of a computed name, which has to load a module/,
    ],
    [
      'Object f(Comparator<A> order) { Comparator<A> other = (a, b) -> nap(1); return new TreeSet<>(order == null ? null : order); }',
      /^$/,
    ],
  ]) {
    it(`is right for ${code}`, async () => {
      const { problems, notes } = await withNap(code);
      expect([...problems, ...notes.map((note) => `note ${note}`)].join('\n')).to.match(expected);
    });
  }

  it('tells of a getter that blocks inside a lambda of EL', async () => {
    const { notes } = await portProject({
      'src/app/A.java': java(`public class A { ${NAP} public int getSize() { return nap(1); } }`),
      'web/a.jsp': '${a.size}\n${all.stream().map(a -> a.size).sum()}',
    });
    expect(notes).to.have.length(1);
    expect(notes[0]).to.match(/^web\/a.jsp:2 A lambda of EL cannot wait.* A.getSize \(A.java:2\) -> A.nap/);
  });
});

describe('waiting', () => {
  it('leaves alone the other uses of the interface of a lambda that blocks', async () => {
    const { source } =
      await withNap(`static String or(String given, Supplier<String> other) { return given != null ? given : other.get(); }
      static final String NAME = or(null, () -> "shop");
      String slow() { Supplier<String> late = () -> "" + nap(1); return NAME + late.get(); }`);
    expect(source('app.A').match(/async (\w+|\()/g)).to.eql(['async nap', 'async slow', 'async (']);
  });

  it('leaves an application that never blocks without a trace of it', async () => {
    const ported = await portProject({
      'src/app/A.java': servlet(
        'A',
        'out.print(HELD.get() + List.of(1).stream().map(n -> n + 1).toList()); A.class.getConstructor().newInstance();',
        'static final ThreadLocal<String> HELD; static { HELD = ThreadLocal.withInitial(() -> "a"); }',
      ).replace('throws ServletException, IOException', 'throws Exception'),
    });
    expect(ported.problems).to.eql([]);
    expect(ported.source('app.A')).not.to.match(/async|await|InTurn|initialized|usesThreadLocals|construct\(/);
  });

  it('ends when two threads each initialize a class that the other needs, where a JVM would hang', async () => {
    const ported = await withNap(`static class X { static int first = nap(1), second = Y.first; }
      static class Y { static int first = nap(2), second = X.first; }
      public static void main(String[] args) throws Exception {
        Thread x = new Thread(() -> nap(X.second)), y = new Thread(() -> nap(Y.second));
        x.start(); y.start(); x.join(); y.join();
        System.out.print(X.second + " " + Y.second);
      }`);
    expect(await outputOf(ported, 'app.A')).to.equal('2 1');
  });

  it('tells new code how to use a class whose static initializer waits', async () => {
    const A = await (await withNap('static int size = nap(3); static int slow() { return nap(size); }')).load('app.A');
    expect(() => A.size).to.throw('Write "await initialized(A)"');
    expect([await A.slow(), A.size]).to.eql([3, 3]);
  });
});
