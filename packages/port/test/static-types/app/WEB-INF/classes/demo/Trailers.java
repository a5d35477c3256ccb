package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

@WebServlet("/trailers")
public class Trailers extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        boolean hadNone = response.getTrailerFields() == null;
        java.util.function.Supplier<Map<String, String>> given = () -> Map.of("sum", "42");
        response.setTrailerFields(given);
        java.util.function.Supplier<Map<String, String>> kept = new HttpServletResponseWrapper(response).getTrailerFields();
        response.setTrailerFields(response.getTrailerFields());
        response.getWriter().print(hadNone + " " + (kept == given) + " " + kept.get().keySet() + " " + response.getTrailerFields().get().get("sum"));
    }
}
