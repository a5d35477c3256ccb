package shop;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.*;
import java.io.IOException;

@WebServlet("/retried")
public class Retried extends HttpServlet {
    static int tries;
    public Retried() { if (Db.fetch(++tries) == 1) throw new IllegalStateException("not yet"); }
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException { response.getWriter().print(tries); }
}
