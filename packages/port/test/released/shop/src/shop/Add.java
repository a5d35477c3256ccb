package shop;

import java.io.IOException;
import javax.servlet.ServletException;
import javax.servlet.annotation.WebServlet;
import javax.servlet.http.*;

@WebServlet("/add")
public class Add extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        HttpSession session = request.getSession();
        session.setMaxInactiveInterval(-1);
        Cart cart = (Cart) session.getAttribute("cart");
        if (cart == null) session.setAttribute("cart", cart = new Cart("Ann"));
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            throw new ServletException(e);
        }
        synchronized (cart) {
            cart.add(request.getParameter("item"));
        }
        request.getRequestDispatcher("/cart.jsp").forward(request, response);
    }
}
