package guestbook;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.*;
import java.io.IOException;

@WebServlet("/rating")
public class RatingServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Guestbook book = (Guestbook) getServletContext().getAttribute("book");
        response.setContentType("text/plain");
        // A whole rating prints as 5.0.
        response.getWriter().println(book.getRating() + " from " + book.getEntries().size() + " guests");
    }
}
