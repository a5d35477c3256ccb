import jakarta.servlet.ServletException;
import jakarta.servlet.http.*;
import java.io.IOException;

/** Carries out the steps that the X-Do header lists. Probe.mjs is its twin. */
public class Probe extends HttpServlet {
  @Override
  protected void service(HttpServletRequest req, HttpServletResponse res) throws IOException, ServletException {
    if (req.getHeader("X-Do") == null) return;
    for (String step : req.getHeader("X-Do").split(" \\| ")) {
      String[] words = step.split(" ", 2);
      String rest = words.length > 1 ? words[1] : "";
      switch (words[0]) {
        case "print" -> res.getWriter().print(rest);
        case "write" -> res.getOutputStream().print(rest);
        case "type" -> res.setContentType(rest);
        case "encoding" -> res.setCharacterEncoding(rest);
        case "header" -> res.addHeader(rest.split("=", 2)[0], rest.split("=", 2)[1]);
        case "modified" -> res.setDateHeader("Last-Modified", System.currentTimeMillis() - Long.parseLong(rest) * 1000);
        case "status" -> res.setStatus(Integer.parseInt(rest));
        case "error" -> res.sendError(Integer.parseInt(rest));
        case "redirect" -> res.sendRedirect(rest);
        case "flush" -> res.flushBuffer();
        case "reset" -> res.reset();
        case "forward" -> req.getRequestDispatcher(rest).forward(req, res);
        case "named" -> getServletContext().getNamedDispatcher(rest).forward(req, res);
        case "include" -> {
          try {
            req.getRequestDispatcher(rest).include(req, res);
          } catch (IOException e) {
            res.getWriter().print(e.getClass().getSimpleName());
          }
        }
        case "request-encoding" -> res.setHeader("X-Encoding", req.getCharacterEncoding());
        case "cors" -> {
          for (String name : "isCorsRequest request.origin request.type request.headers".split(" ")) {
            res.getWriter().print(req.getAttribute("cors." + name) + ";");
          }
        }
        default -> throw new ServletException(step);
      }
    }
  }
}
