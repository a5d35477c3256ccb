import { expect } from 'chai';
import { java, servlet, typeErrors, useProject } from './support.js';

const CORE = '<%@ taglib prefix="c" uri="jakarta.tags.core" %>';
const page = (bean, text) => `${CORE}<jsp:useBean id="b" class="app.${bean}"/>${text}`;

// The answers are those of Tomcat 10.1.
describe('a long past 2^53 in a ported application', () => {
  const withId = (text) => page('Item', `<jsp:setProperty name="b" property="id"/>${text}`);
  const app = useProject({
    'src/Item.java': java(`public class Item {
      private long id;
      public long getId() { return id; }
      public void setId(long id) { this.id = id; }
      public Map<Long, String> getMap() { return new HashMap<>(Map.of(id, "hit", id - 1, "near")); }
      public Map<Float, String> getSizes() { return new HashMap<>(Map.of(1.5f, "float")); }
      public float getSize() { return 1.5f; }
    }`),
    'src/Never.java': servlet(
      'Never',
      'response.setDateHeader("Expires", Long.parseLong(request.getParameter("id")));',
    ),
    'src/Dated.java': servlet(
      'Dated',
      'Date date = new Date(); date.setTime(Long.MAX_VALUE); out.print(date.getTime());',
    ),
    'src/Patient.java':
      java(`@WebServlet(value = "/Patient", asyncSupported = true) public class Patient extends HttpServlet {
      protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        AsyncContext context = request.startAsync();
        context.setTimeout(Long.MAX_VALUE / 2);
        response.getWriter().print(context.getTimeout());
        context.start(context::complete);
      }
    }`),
    'src/Xml.java': servlet(
      'Xml',
      `Id bean = new Id(); bean.id = Long.parseLong(request.getParameter("id"));
       try { new org.apache.commons.betwixt.io.BeanWriter(out).write("a", bean); } catch (Exception e) { throw new ServletException(e); }`,
      'public static class Id { long id; public long getNumber() { return id; } }',
    ),
    'web/keys.jsp': withId(
      '${b.map[b.id + 0]} ${b.map[b.id - 1]} ${b.map[param.id * 1]} ${b.id > b.id - 1} ${b.id - 1}',
    ),
    'web/set.jsp': withId(
      '<c:set var="z" value="${b.id + 0}"/><%= (Long) pageContext.getAttribute("z") == b.getId() %>',
    ),
    'web/literal.jsp': withId(
      '<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>${b.map[1152921504606846976]} <t:n n="9007199254740993"/>',
    ),
    'web/float.jsp': page('Item', '${b.sizes[b.size]}'),
    'web/WEB-INF/tags/n.tag': '<%@ attribute name="n" type="java.lang.Long" %><%= n %>',
  });

  for (const id of [2n ** 53n + 1n, 2n ** 60n, 2n ** 63n - 1n]) {
    it(`is one value to EL, Java and BeanWriter: ${id}`, async () => {
      expect(await app.text(`/keys.jsp?id=${id}`)).to.equal(`hit near hit true ${id - 1n}`);
      expect(await app.text(`/set.jsp?id=${id}`)).to.equal('true');
      expect(await app.text(`/Xml?id=${id}`)).to.include(`<number>${id}</number>`);
    });
  }

  it('is exact as a literal', async () => {
    expect(await app.text(`/literal.jsp?id=${2n ** 60n}`)).to.equal('hit 9007199254740993');
  });

  it('is a date in a header, and a timeout', async () => {
    const expires = async (id) => (await app.fetch(`/Never?id=${id}`)).headers.get('expires');
    expect(await expires(2n ** 63n - 1n)).to.equal('Sun, 17 Aug 292278994 07:12:55 GMT');
    expect(await expires(2n ** 53n + 1n)).to.equal('Wed, 12 Oct 287396 08:59:00 GMT');
    expect(await app.text('/Patient')).to.equal('4611686018427387903');
  });

  it('is refused by a Date, which cannot hold it', async () => {
    expect(await app.text('/Dated')).to.match(/^500 .*9223372036854775807 is not a date/);
  });

  it('has a float as a key beside it', async () => expect(await app.text('/float.jsp')).to.equal('float'));
});

describe('a ported bean that blocks', () => {
  const app = useProject({
    'src/Slow.java': java(`public class Slow {
      static void nap() { try { Thread.sleep(1); } catch (InterruptedException e) { } }
      public String getName() { nap(); return null; }
      public String getQuick() { return "quick"; }
    }`),
    'src/Either.java': java('public class Either { public Either() { } public Either(int i) { Slow.nap(); } }'),
    'src/Deaf.java': java('@WebListener public class Deaf implements HttpSessionListener { }'),
    'web/either.jsp': page('Either', 'made'),
    'web/quick.jsp': page('Slow', '${b.quick}'),
    'web/get.jsp': page('Slow', '<jsp:getProperty name="b" property="name"/>'),
    'web/null.jsp': page('Slow', '${b.name == null}'),
  });

  it('is waited for by actions and EL', async () => {
    expect([...app.problems, ...app.notes]).to.eql([]);
    const pages = ['get', 'null', 'quick', 'either'].map((name) => app.text(`/${name}.jsp`));
    expect(await Promise.all(pages)).to.eql(['null', 'true', 'quick', 'made']);
  });

  it('passes tsc, beside a listener with no methods', async function () {
    this.timeout(120_000);
    expect(await typeErrors(app.out)).to.equal('');
  });
});
