import { expect } from 'chai';
import { webXml } from '../../../test-support/app.js';
import { java, portProject, servlet, typeErrors, useProject } from './support.js';

const FILES = {
  'src/app/Urls.java': java('interface Urls { String ROOT = "/con"; int KB = 1 << 10; }'),
  'src/app/Configured.java': java(`
    @WebServlet(name = "c", urlPatterns = { Configured.PATH, "/other" }, loadOnStartup = 1, initParams = @WebInitParam(name = "a", value = "" + Urls.KB))
    @MultipartConfig(maxFileSize = 2 * Urls.KB)
    public class Configured extends HttpServlet {
      private static final long serialVersionUID = -1234567890123456789L;
      static final String PATH = Urls.ROOT + "figured";
      private String log = "";
      public void init(ServletConfig config) throws ServletException { log += "before "; super.init(config); log += "after"; }
      public void init() { log += getInitParameter("a") + " "; }
      void log(String message, int level) { log += " " + message + level; }
      protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        log("own", 1);
        log("to the container");
        File folder = (File) getServletContext().getAttribute(ServletContext.TEMPDIR);
        response.setCharacterEncoding(java.nio.charset.StandardCharsets.UTF_8);
        response.getWriter().print(log + " " + folder.isDirectory() + " " + getServletContext().getResource("/WEB-INF/web.xml").getProtocol());
      }
      protected void doPost(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException {
        Collection<Part> parts = request.getParts();
        response.getWriter().print(parts.size() + " " + request.getParts().stream().mapToLong(Part::getSize).sum() / 2);
      }
    }`),
  'src/app/Shouting.java':
    java(`@WebFilter(value = "/Echo", dispatcherTypes = DispatcherType.REQUEST) public class Shouting implements Filter {
    static class Request extends HttpServletRequestWrapper {
      private final Map<String, String[]> parameterMap;
      Request(HttpServletRequest request) { super(request); parameterMap = new TreeMap<>(request.getParameterMap()); parameterMap.put("z", new String[] { "26" }); }
      @Override public Map<String, String[]> getParameterMap() { return parameterMap; }
      @Override public Enumeration<String> getParameterNames() { return Collections.enumeration(getParameterMap().keySet()); }
      @Override public Object getAttribute(String name) { return name; }
      @Override public StringBuffer getRequestURL() { return super.getRequestURL().append("!"); }
    }
    static class Response extends HttpServletResponseWrapper {
      private final CharArrayWriter buffer = new CharArrayWriter();
      private final PrintWriter writer = new PrintWriter(buffer);
      private int status;
      Response(HttpServletResponse response) { super(response); }
      @Override public PrintWriter getWriter() { return writer; }
      @Override public void sendError(int code) { status = code; }
      @Override public Collection<String> getHeaderNames() { return List.of("only"); }
      @Override public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() { public void write(int b) { buffer.write(b); } };
      }
    }
    public void init(FilterConfig config) throws ServletException { Filter.super.init(config); }
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
      Response held = new Response((HttpServletResponse) response);
      chain.doFilter(new Request((HttpServletRequest) request), held);
      if (!response.isCommitted()) response.getWriter().print(held.buffer.toString().toUpperCase() + held.status);
    }
  }`),
  'src/app/Echo.java': servlet(
    'Echo',
    `if (request.getParameter("fail") != null) { response.sendError(409, "both arguments"); return; }
    for (Map.Entry<String, String[]> entry : request.getParameterMap().entrySet()) out.print(entry.getKey() + entry.getValue()[0] + " ");
    out.print(Collections.list(request.getParameterNames()) + " " + request.getAttribute("a") + " " + response.getHeaderNames().size());
    StringBuffer url = request.getRequestURL();
    response.getOutputStream().print(url.substring(url.length() - 6));
    response.sendError(418);`,
  ),
  'src/app/Listeners.java': java(`public class Listeners {
    static final List<String> heard = new ArrayList<>();
    @WebListener public static class Sessions implements HttpSessionAttributeListener {
      public void attributeAdded(HttpSessionBindingEvent event) { heard.add(event.getName() + "=" + event.getValue()); }
    }
    public static class Nested extends HttpServlet {
      protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setAttribute("request", 1);
        request.getSession().setAttribute("session", 2.0);
        response.getWriter().print(heard + " " + (double) request.getSession().getAttribute("session"));
      }
    }
  }`),
  'src/app/Fail.java': servlet('Fail', 'out.print(request.getParameter("x").length());'),
  'src/app/Sorry.java': servlet(
    'Sorry',
    'response.setStatus(200); out.print(((Throwable) request.getAttribute("javax.servlet.error.exception")).getClass().getName());',
  ),
  'src/app/Slow.java': servlet(
    'Slow',
    'out.print(next());',
    'int count; synchronized int next() { int seen = count; pause(); return count = seen + 1; } void pause() { try { Thread.sleep(5); } catch (InterruptedException e) {} }',
  ),
  'src/app/Around.java': servlet(
    'Around',
    'out.print("<"); request.getRequestDispatcher("/Slow").include(request, response); out.print(">");',
  ),
  'src/app/Onward.java': servlet(
    'Onward',
    'switch (request.getMethod()) { case "GET": go(request, response); break; default: out.print("no"); }',
    'void go(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException { request.getRequestDispatcher("/Around").forward(request, response); return; }',
  ),
  'src/app/Relay.java': servlet(
    'Relay',
    `java.net.URL url = new java.net.URL("http://127.0.0.1:" + request.getLocalPort() + "/nested");
    java.net.HttpURLConnection connection = (java.net.HttpURLConnection) url.openConnection();
    try (BufferedReader reader = new BufferedReader(new InputStreamReader(connection.getInputStream()))) {
      out.print(connection.getResponseCode() / 3 + " " + reader.readLine().endsWith(" 2.0"));
    }`,
  ),
  'src/app/Later.java': servlet(
    'Later',
    `AsyncContext later = request.startAsync();
    later.start(() -> { try { Thread.sleep(1); out.print(new javax.naming.InitialContext().lookup("java:comp/env/word")); } catch (Exception e) { out.print(e); } later.complete(); });`,
  ).replace('@WebServlet("/Later")', '@WebServlet(value = "/Later", asyncSupported = true)'),
  'src/app/Xml.java': servlet(
    'Xml',
    `org.apache.commons.betwixt.io.BeanWriter writer = new org.apache.commons.betwixt.io.BeanWriter(out);
    writer.getBindingConfiguration().setMapIDs(false);
    try { writer.write("jar", new Jar()); } catch (org.xml.sax.SAXException | java.beans.IntrospectionException e) { throw new ServletException(e); }`,
    'public static class Jar { public double getPrice() { return 3; } public Jar getSpare() { return null; } public String getName() { return "jam"; } }',
  ),
  'web/WEB-INF/web.xml':
    webXml(`<env-entry><env-entry-name>word</env-entry-name><env-entry-type>java.lang.String</env-entry-type><env-entry-value>soon</env-entry-value></env-entry><servlet><servlet-name>n</servlet-name><servlet-class>app.Listeners$Nested</servlet-class></servlet>
    <servlet-mapping><servlet-name>n</servlet-name><url-pattern>/nested</url-pattern></servlet-mapping>
    <error-page><exception-type>java.lang.NullPointerException</exception-type><location>/Sorry</location></error-page>`),
};

describe('ported servlets', () => {
  const app = useProject(FILES);

  it('are translated whole, and pass tsc', async function () {
    this.timeout(120_000);
    expect([...app.problems, ...app.notes]).to.eql([]);
    expect(await typeErrors(app.out)).to.equal('');
  });

  it('have their annotations, and both forms of init', async () => {
    expect(await app.text('/configured')).to.equal('before 1024 after own1 true file');
    const upload = (size) => {
      const body = new FormData();
      body.set('file', new Blob(['x'.repeat(size)]));
      return app.fetch('/other', { method: 'POST', body });
    };
    expect(await (await upload(7)).text()).to.equal('1 3');
    expect((await upload(3000)).ok).to.equal(false);
  });

  it('wrap requests and responses, with fields named as getters, and one overload of several', async () => {
    expect(await app.text('/Echo?b=2')).to.equal('B2 Z26 [B, Z] A 1/ECHO!418');
    expect((await app.fetch('/Echo?fail')).status).to.equal(409);
  });

  it('may be nested, and hear of one scope only', async () =>
    expect(await app.text('/nested')).to.equal('[session=2.0] 2.0'));

  it('give an error page a NullPointerException', async () =>
    expect(await app.text('/Fail')).to.equal('java.lang.NullPointerException'));

  it('wait through a forward and an include, and exclude each other across a wait', async () => {
    const answers = await Promise.all([1, 2, 3].map(() => app.text('/Onward')));
    expect(answers.sort()).to.eql(['<1>', '<2>', '<3>']);
  });

  it('wait for HttpURLConnection, and in a task', async () => {
    expect([await app.text('/Relay'), await app.text('/Later')]).to.eql(['66 true', 'soon']);
  });

  it('write beans as XML with their Java types', async () => {
    expect((await app.text('/Xml')).replace(/\s/g, '')).to.equal('<jar><name>jam</name><price>3.0</price></jar>');
  });

  it('are async only where code follows a wait', () => {
    const isAsync = (name) => app.source(`app.${name}`).includes('async ');
    expect(['Slow', 'Around', 'Shouting', 'Onward', 'Echo', 'Configured'].filter(isAsync)).to.eql([
      'Slow',
      'Around',
      'Shouting',
    ]);
    expect(app.source('app.Onward')).to.include(
      "return request.getRequestDispatcher('/Around').forward(request, response);",
    );
  });

  it('are never async in an application where nothing can wait', async () => {
    const sources = {
      'src/Around.java': FILES['src/app/Around.java'],
      'src/Shouting.java': FILES['src/app/Shouting.java'],
    };
    const textWith = async (page) => {
      const ported = await portProject({
        ...sources,
        'web/a.jsp': `<%@ taglib prefix="c" uri="jakarta.tags.core" %>${page}`,
      });
      return ported.source('app.Around') + ported.source('app.Shouting');
    };
    expect(await textWith('<%= 1 %>')).not.to.match(/async|await/);
    expect(await textWith('<c:import url="${param.url}"/>')).to.include('await chain.doFilter');
  });
});
