<%@ page contentType="text/html;charset=UTF-8" language="typescript" session="false" import="catalog.CatalogClient" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<% pageContext.setAttribute('exchange', await new CatalogClient(request).submit(request)); %>
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Catalog test client</title>
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    <header>
      <h1>Catalog test client</h1>
      <p>
        This page calls <a href="RestService/item">the service</a> from the server, with GET and POST alone.
        Items follow <a href="Item.xsd">Item.xsd</a>.
      </p>
    </header>
    <main class="columns">
      <section>
        <form action="test.jsp" method="post">
          <label>Id, to read, update or delete <input name="id" inputmode="numeric" value="<c:out value="${param.id}" />" /></label>
          <label>Item, to create or update
            <textarea name="item" rows="6" spellcheck="false"><c:out value="${param.item}"><Item>
  <Name>Cap</Name>
  <Price>2.00</Price>
</Item></c:out></textarea>
          </label>
          <button name="operation" value="read">Read</button>
          <button name="operation" value="create" class="primary">Create</button>
          <button name="operation" value="update">Update</button>
          <button name="operation" value="delete" class="danger">Delete</button>
        </form>
      </section>
      <section>
        <h2 id="status"><c:out value="${exchange.status}" /></h2>
        <p><code id="request"><c:out value="${exchange.request}" /></code></p>
        <pre id="answer" class="text"><c:out value="${exchange.body}" /></pre>
      </section>
    </main>
  </body>
</html>
