package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

@WebServlet("/failing/*")
public class Failing extends HttpServlet {
    int deeper(int depth) { return deeper(depth + 1) + 1; }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        List<String> none = (List<String>) request.getAttribute("none");
        switch (request.getPathInfo()) {
            case "/call": none.size(); break;
            case "/loop": for (String each : none) log(each); break;
            case "/deep": deeper(0); break;
            case "/array": log("" + new byte[request.getContentLength()].length); break;
            case "/wrapped": try { none.size(); } catch (RuntimeException e) { throw new ServletException(e); } break;
            case "/task":
                try {
                    java.util.concurrent.CompletableFuture.supplyAsync(() -> none.size()).get();
                } catch (Exception e) {
                    response.getWriter().print(e.getCause().getClass().getName());
                }
        }
    }
}
