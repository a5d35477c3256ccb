package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

@WebServlet("/starting")
public class Starting extends HttpServlet {
    final List<String> trail = new ArrayList<>();

    @Override public void init(ServletConfig config) throws ServletException { trail.add("config"); super.init(config); init("named"); }
    @Override public void init() { trail.add("plain"); }
    void init(String name) { trail.add(name); }

    @Override public void log(String message) { trail.add("message"); }
    public void log(Object anything) { trail.add("anything"); }
    public void log(String pattern, Object value) { trail.add("pattern"); }
    public void log(String first, String second) { trail.add("two"); }

    void doGet(HttpServletRequest request, PrintWriter out) { out.print(trail); }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        log("a");
        log((Object) "a");
        log(null);
        log("a", 1);
        log("a", (String) null);
        log("a", (Object) new Exception());
        log("only in the log", (Throwable) null);
        ((GenericServlet) this).log("a");
        ((GenericServlet) this).log("only in the log", null);
        doGet(request, response.getWriter());
    }
}
