package shop;

import jakarta.servlet.*;
import jakarta.servlet.annotation.WebFilter;
import java.io.IOException;

@WebFilter("/unit")
public class Work implements Filter {
    private final String mark = Db.fetch("filter");
    private static void open(ServletRequest request) { Db.fetch(0); Unit.begin(request.getParameter("name")); }
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
        open(request);
        try { chain.doFilter(request, response); } finally { Unit.end(); }
        response.getWriter().print(" " + mark + " " + Unit.current());
    }
}
