package bench;

import java.util.ArrayList;
import java.util.List;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

public class CatalogServlet extends HttpServlet {
    private final List<Product> products = new ArrayList<>();

    @Override
    public void init() {
        for (int id = 1; id <= 30; id++) {
            products.add(new Product(id, "Product number " + id, id % 3 == 0 ? "Smith & Sons" : "Acme"));
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        request.setAttribute("products", products);
        request.getRequestDispatcher("/WEB-INF/catalog.jsp").forward(request, response);
    }
}
