package guestbook;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

@WebServlet("/sign")
public class SignServlet extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.sendRedirect(request.getContextPath() + "/");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        if ("cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN, "Pages of other sites may not sign.");
            return;
        }
        Guestbook book = (Guestbook) getServletContext().getAttribute("book");
        try {
            int stars = Integer.parseInt(request.getParameter("stars"));
            book.sign(new Entry(request.getParameter("name"), request.getParameter("message"), stars));
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", request.getContextPath() + "/");
        } catch (NumberFormatException e) {
            refuse(request, response, "Give the stars as a number.");
        } catch (IllegalArgumentException e) {
            refuse(request, response, e.getMessage());
        }
    }

    /** Shows the form again, with what the guest had typed. */
    private void refuse(HttpServletRequest request, HttpServletResponse response, String reason)
            throws ServletException, IOException {
        response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
        request.setAttribute("problem", reason);
        request.getRequestDispatcher("/index.jsp").forward(request, response);
    }
}
