package shop;

import jakarta.servlet.*;
import jakarta.servlet.annotation.WebListener;

@WebListener
public class Starter implements ServletContextListener {
    private static final String FIRST = Db.fetch("static");
    private final String field = Db.fetch("field");
    private final String made;
    public Starter() { made = Db.fetch("made"); }
    public void contextInitialized(ServletContextEvent event) {
        ServletContext context = event.getServletContext();
        context.setAttribute("listener", FIRST + " " + field + " " + made);
        try { context.addServlet("added", context.createServlet(Added.class)).addMapping("/added"); }
        catch (ServletException e) { throw new IllegalStateException(e); }
    }
}
