package shop;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.*;
import java.io.IOException;

@WebServlet({ "/made", "/unit", "/once" })
public class Shop extends HttpServlet {
    static int made;
    private final Command named = command("shop." + "Greet".trim());
    private final Command given;
    public Shop() { this(new Greet()); made += Db.fetch(1); }
    Shop(Command given) { this.given = given; }

    static Command command(String name) {
        try { return (Command) Class.forName(name).getConstructor().newInstance(); }
        catch (ReflectiveOperationException e) { throw new IllegalStateException(e); }
    }

    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().print(switch (request.getServletPath()) {
            case "/unit" -> Unit.current() + Db.fetch(" ") + Unit.current();
            case "/once" -> Settings.NAME + " " + Settings.loads;
            default -> named.run() + " " + given.run() + " " + made + " " + getServletContext().getAttribute("listener");
        });
    }
}
