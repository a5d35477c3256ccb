package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

@WebServlet("/narrowing")
public class Narrowing extends HttpServlet {
    @Override
    public void service(ServletRequest request, ServletResponse response) throws ServletException, IOException {
        response.getWriter().print("generic ");
        service((HttpServletRequest) request, (HttpServletResponse) response);
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().print("get");
    }

    @WebServlet("/below")
    public static class Below extends Narrowing {
        @Override
        protected void service(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
            response.getWriter().print("http ");
            try { Thread.sleep(1); } catch (InterruptedException e) { throw new ServletException(e); }
            super.service(request, response);
            response.getWriter().print(" after");
        }
    }

    @WebServlet("/handing")
    public static class Handing extends HttpServlet {
        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
            ServletRequest plain = request;
            Both both = new Both();
            both.service(request, response);
            response.getWriter().print(", ");
            both.service(plain, response);
            response.getWriter().print(", ");
            HttpServlet servlet = both;
            servlet.service(plain, (ServletResponse) response);
        }
    }
}
