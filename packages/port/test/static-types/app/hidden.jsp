<jsp:useBean id="shelf" class="demo.Shelf"/>${shelf.toString("a ")}, ${shelf.compareTo("t", 7)}, ${shelf.compareTo(shelf)}
