package shop;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.*;
import java.io.IOException;

@WebServlet("/down")
public class Down extends HttpServlet {
    static class Pool { static final int SIZE = 1 / Db.fetch(0); }
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try { response.getWriter().print(Pool.SIZE); } catch (LinkageError e) { response.getWriter().print(e.getClass().getName()); }
    }
}
