<%@ page import="shop.*,java.util.*" %><%!
  final List<String> order = new ArrayList<>(List.of(FIRST));
  static final String FIRST = Db.fetch("static");
  static final int LIMIT = 3;
  { order.add(Db.fetch("block")); }
  public void jspInit() { order.add(Db.fetch("init")); }
%><%= order %> <%= LIMIT %> <%= Settings.NAME %>
