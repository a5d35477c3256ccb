import { expect } from 'chai';
import { useProject } from './support.js';

const LONG = 'x'.repeat(100);
const TRIMS = '<%@ page trimDirectiveWhitespaces="true" %>';
const IMPORT = '<%@ page import="java.util.*" %>';
const TRIMMED = {
  'markup.jsp': [`${TRIMS}\n${IMPORT}\n${IMPORT}\n<p><%= 1 %>`, '<p>1'],
  'words.jsp': [`${TRIMS}\n${IMPORT}\n${IMPORT}\nwords<%= 1 %>`, '\nwords1'],
  'between.jsp': [`${TRIMS}a ${IMPORT}\n<p><%= 1 %>`, 'a <p>1'],
};

// programs/src/lang/Tidiness.java has the code that looks like this but must keep its checks, with a JVM's answers.
describe('tidy output', () => {
  const app = useProject({
    'src/Text.java': `public class Text {
      String page(String head, Object x) {
        return head
          + "<p>"
          + x;
      }
      String query(String table) {
        return "${LONG}"
          + table
          + "${LONG}";
      }
      String show(Object x) { return "" + x; }
    }`,
    'src/Loops.java': `public class Loops {
      int[] items;
      void shift(int[] a) { for (int i = a.length - 2; i >= 0; i--) a[i + 1] = a[i]; }
      void from(int[] a, int from, int n) { for (int i = from; i < n; i++) a[i + 1] = a[i]; }
      void near(int[] a, int k) { a[k + 1] = 0; }
      int pairs() { int most = 0; for (int i = 1; i < items.length; i += 2) most = Math.max(items[i - 1], items[i]); return most; }
      void fill(int n) { int[] made = new int[n]; for (int i = 0; i < n; i++) made[i] = i; }
      void bump(int[][] rows) { rows[0][rows.length]++; }
    }`,
    'src/Guards.java': `import java.io.*; import java.util.*;
    public class Guards {
      private final Object lock = new Object();
      private final List<String> seen = new ArrayList<>();
      private String mode;
      int number(String text) { try { seen.add(text); return Integer.parseInt(text); } catch (Exception e) { return 0; } }
      void log(String text) { try { number(text); } catch (Exception e) { e.printStackTrace(); } }
      void any(Runnable task) { try { task.run(); } catch (Throwable t) { } }
      void add(String text) {
        seen.clear();
        synchronized (lock) { int size = seen.size(); seen.add(text + size); }
      }
      void write() throws IOException { try (StringWriter out = new StringWriter()) { out.write("a"); } }
      void use(Closeable given) throws IOException { try (Closeable s = given) { seen.clear(); } }
      boolean isAdd() { return mode != null && mode.equals("add"); }
    }`,
    'src/User.java': `public class User {
      private String name;
      private int age;
      private String role;
      public User() {}
      public User(String name, int age) { this.name = name; this.age = age; }
    }`,
    'web/WEB-INF/web.xml': '<web-app/>',
    'web/list.jsp': `<%@ page import="java.util.ArrayList, java.util.HashMap" %><%= new ArrayList<String>() %><%= new HashMap<String, String>() %>`,
    'web/both.jsp': `<%@ include file="list.jsp" %><%= new java.util.TreeSet<String>(new ArrayList<String>()) %>`,
    'web/document.jspx': `<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page" version="2.0">
      <jsp:directive.page import="java.util.*"/>
      <jsp:expression>new ArrayList()</jsp:expression></jsp:root>`,
    ...Object.fromEntries(Object.entries(TRIMMED).map(([name, [page]]) => [`web/${name}`, page])),
  });

  it('joins text in one template, unless that would not fit on a line', () => {
    expect(app.source('Text'))
      .to.include('return `${head}<p>${str(x)}`;')
      .and.include(`'${LONG}' +\n      table +\n      '${LONG}'`)
      .and.include('return str(x);');
  });

  it('checks an index only where it may be out of bounds, and does not cut it', () => {
    expect(app.source('Loops'))
      .to.include('      a[i + 1] = a[i];')
      .and.include('setAt(a, i + 1, at(a, i));')
      .and.include('setAt(a, k + 1, 0);')
      .and.include('i += 2) {\n      most = Math.max(this.items[i - 1], this.items[i]);')
      .and.include('made[i] = i;');
  });

  it('writes the steps of a compound assignment as statements', () => {
    expect(app.source('Loops')).to.include('    array = at(rows, 0);\n');
  });

  it('has no test in a catch that takes all that can reach it', () => {
    expect(app.source('Guards'))
      .to.include('} catch {\n      return 0;')
      .and.include('const e = caught(thrown);')
      .and.include('task();\n    } catch {}')
      .and.not.include('catching');
  });

  it('leaves no bare block where a lock or a resource was', () => {
    expect(app.source('Guards'))
      .to.include('this.seen.clear();\n    const size =')
      .and.not.match(/^ *\{$/m);
  });

  it('closes a resource that may fail to close in one line', () => {
    expect(app.source('Guards')).to.match(/finally \{\n +closeResource\(s, failure\);\n +\}/);
  });

  it('does not check for null again', () => {
    expect(app.source('Guards')).to.include("return this.mode != null && this.mode === 'add';");
  });

  it('gives a field a first value only if the constructor may not', () => {
    expect(app.source('User')).to.include(
      '  private name: string;\n  private age: int;\n  private role: string = null;',
    );
  });

  it('imports the names of a module in one statement, also in pages that include each other', async () => {
    expect(app.read('list.jsp')).to.include("import { ArrayList, HashMap } from '@nodelet/java/util';");
    expect(await app.text('/both.jsp')).to.equal('[]{}[]');
  });

  for (const [name, [, output]] of Object.entries(TRIMMED)) {
    it(`leaves no empty directive in ${name}, which trims its text`, async () => {
      expect(app.read(name)).not.to.match(/<%@ page *%>/);
      expect(await app.text(`/${name}`)).to.equal(output);
    });
  }

  it('leaves none in a JSP document', async () => {
    expect(app.read('document.jspx')).not.to.include('<jsp:directive.page/>');
    expect(await app.text('/document.jspx')).to.equal('[]');
  });
});
