package bank;

import jakarta.annotation.Resource;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.SQLException;
import javax.sql.DataSource;

@WebServlet(urlPatterns = "", loadOnStartup = 1)
public class BankServlet extends HttpServlet {
    @Resource(name = "jdbc/bank")
    private DataSource pool;

    private AccountDao accounts;

    @Override
    public void init() throws ServletException {
        accounts = new AccountDao(pool);
        try {
            accounts.install();
        } catch (SQLException e) {
            throw new ServletException(e);
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        try {
            request.setAttribute("accounts", accounts.findAll());
        } catch (SQLException e) {
            throw new ServletException(e);
        }
        request.getRequestDispatcher("/WEB-INF/accounts.jsp").forward(request, response);
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        if ("cross-site".equals(request.getHeader("Sec-Fetch-Site"))) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        try {
            int from = Integer.parseInt(field(request, "from", "\\d{1,9}", "the number of an account"));
            int to = Integer.parseInt(field(request, "to", "\\d{1,9}", "the number of an account"));
            BigDecimal amount = new BigDecimal(field(request, "amount", "\\d{1,9}(\\.\\d{1,2})?", "like 12.50"));
            if (from == to || amount.signum() == 0) {
                throw new RefusedException("Give two different accounts, and an amount above 0.");
            }
            accounts.transfer(from, to, amount.movePointRight(2).longValue());
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", request.getContextPath() + "/");
        } catch (RefusedException e) {
            response.setStatus(HttpServletResponse.SC_BAD_REQUEST);
            request.setAttribute("refusal", e.getMessage());
            doGet(request, response);
        } catch (SQLException e) {
            throw new ServletException(e);
        }
    }

    private static String field(HttpServletRequest request, String name, String pattern, String meaning) throws RefusedException {
        String value = request.getParameter(name);
        if (value == null || !value.trim().matches(pattern)) {
            throw new RefusedException("\"" + name + "\" must be " + meaning + ".");
        }
        return value.trim();
    }
}
