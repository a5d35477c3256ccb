package shop;

import jakarta.servlet.http.*;
import java.io.IOException;

public class Added extends HttpServlet {
    private final String word = Db.fetch("added");
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException { response.getWriter().print(word); }
}
