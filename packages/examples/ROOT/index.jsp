<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="url" value="${pageContext.request.requestURL}" />
<c:set var="origin" value="${fn:escapeXml(fn:substring(url, 0, fn:length(url) - fn:length(pageContext.request.requestURI)))}" />
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Nodelet examples</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <header>
      <h1>Nodelet examples</h1>
      <p>Each is a servlet application with its own <code>web.xml</code>, in <code>packages/examples</code>. Open one, or paste its lines into a shell.</p>
    </header>
    <main>
      <section>
        <h2><a href="/GlobalTracking/">Shipment tracker</a></h2>
        <p>An HttpServlet with all four methods, conditional GET, and a superclass that lets a form say PUT or DELETE.</p>
        <pre>curl -X PUT '${origin}/GlobalTracking/shipment/1001?status=packed&amp;location=Oslo'
curl -d status=delivered -d date=2007-12-24 ${origin}/GlobalTracking/shipment/1001
curl -i ${origin}/GlobalTracking/shipment/1001
curl -i -d method=delete ${origin}/GlobalTracking/shipment/1001</pre>
      </section>
      <section>
        <h2><a href="/catalogapp/">Catalog</a></h2>
        <p>XML in and out, valid against the schema that it serves, with a JSP page as its test client.</p>
        <pre>curl ${origin}/catalogapp/RestService/item
curl -i -H 'Content-Type: application/xml' ${origin}/catalogapp/RestService/item \
     -d '&lt;Item&gt;&lt;Name&gt;Cap&lt;/Name&gt;&lt;Price&gt;2.00&lt;/Price&gt;&lt;/Item&gt;'
curl ${origin}/catalogapp/Item.xsd</pre>
      </section>
      <section>
        <h2><a href="/blog/">Blog</a></h2>
        <p>A RestServlet: regular expressions turn URIs into attributes, and handlers forward to JSP pages.</p>
        <pre>curl -i -d title=Hello -d 'body=My first entry' ${origin}/blog/entries/
curl -i -X OPTIONS ${origin}/blog/entries/1</pre>
      </section>
      <section>
        <h2><a href="/wsxseditor/">Document service</a></h2>
        <p>REST in one JSP page, with a controller bean and tag files. Credentials come from a header or a cookie.</p>
        <pre>curl ${origin}/wsxseditor/document/
curl -i -u editor:example -d 'Buy milk' '${origin}/wsxseditor/document?title=Notes'
curl -X PUT -b Authorization=Basic-ZWRpdG9yOmV4YW1wbGU= '${origin}/wsxseditor/document/1?title=Welcome'</pre>
      </section>
      <section>
        <h2><a href="/approval/">Approval service</a></h2>
        <p>Beans as XML through BeanWriter, mapping files and XSL, behind a FORM login.</p>
        <pre>curl -c cookies.txt -o /dev/null ${origin}/approval/rfa/1
curl -b cookies.txt -c cookies.txt -L -d j_username=manager -d j_password=example \
     ${origin}/approval/j_security_check
curl -b cookies.txt -d action=comment -d 'comments=Which size?' ${origin}/approval/rfa/1</pre>
      </section>
      <section>
        <h2><a href="/get-post/">GET and POST</a></h2>
        <p>Headers and repeated parameters, read as bean properties and by iterating enumerations.</p>
        <pre>curl -d colour=red -d colour=green '${origin}/get-post/get_post?size=large'</pre>
      </section>
      <section>
        <h2><a href="/guestbook/">Guestbook</a></h2>
        <p>A Maven project in Java, with scriptlets in its page. It is ported to TypeScript as the server starts.</p>
        <pre>curl -d name=Ada -d stars=3 -d 'message=Hello from curl' ${origin}/guestbook/sign
curl ${origin}/guestbook/rating</pre>
      </section>
      <section>
        <h2><a href="/bank/">Bank</a></h2>
        <p>JDBC in Java: a DAO, a pool from <code>context.xml</code> and a transaction, on SQLite or a database server.</p>
        <pre>curl -L -d from=1 -d to=2 -d amount=0.25 ${origin}/bank/</pre>
      </section>
    </main>
  </body>
</html>
