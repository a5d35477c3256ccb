<jsp:useBean id="shelf" class="demo.Shelf"/><jsp:setProperty name="shelf" property="*"/>
${shelf.find('a')}, ${shelf.find(2)}, ${shelf.find(shelf)}, ${shelf.find()}, ${shelf.find('b', true)}, ${shelf.label}, ${shelf.getLabel('x')}, ${shelf.count()}, ${shelf.count(2)}, ${shelf.slow}, <%= shelf.findString + " " + shelf.find((String) null) %>
