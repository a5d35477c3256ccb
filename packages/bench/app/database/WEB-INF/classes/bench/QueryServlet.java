package bench;

import jakarta.annotation.Resource;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

@WebServlet({"/pooled", "/unpooled"})
public class QueryServlet extends HttpServlet {
    private static final String SQL = "SELECT id, name, maker FROM product WHERE id > ? ORDER BY id LIMIT 20";

    @Resource(name = "jdbc/shop")
    private DataSource pool;

    private Connection connect(HttpServletRequest request) throws SQLException {
        if (request.getServletPath().equals("/pooled")) return pool.getConnection();
        return DriverManager.getConnection(getServletContext().getInitParameter("url"));
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        List<Product> products = new ArrayList<>();
        try (Connection connection = connect(request); PreparedStatement query = connection.prepareStatement(SQL)) {
            query.setInt(1, 10);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) products.add(new Product(rows.getInt("id"), rows.getString("name"), rows.getString("maker")));
            }
        } catch (SQLException e) {
            throw new ServletException(e);
        }
        request.setAttribute("products", products);
        request.getRequestDispatcher("/WEB-INF/catalog.jsp").forward(request, response);
    }
}
