package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

@WebFilter("/wrapped.jsp")
public class Wrapping extends HttpFilter {
    static class Loud extends PrintWriter {
        Loud(Writer out) { super(out); }
        @Override public void write(String text, int from, int length) { super.write(text.toUpperCase(), from, length); }
        @Override public void write(char[] text, int from, int length) { write(new String(text), from, length); }
    }

    static class Numbered extends ServletOutputStream {
        final StringBuilder kept = new StringBuilder();
        @Override public void write(int b) { kept.append((char) b); }
        @Override public void print(String text) throws IOException { super.print("<" + text.trim() + ">"); }
        @Override public void print(long number) { kept.append("long"); }
        @Override public boolean isReady() { return true; }
        @Override public void setWriteListener(WriteListener listener) {}
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) throws IOException, ServletException {
        response.getWriter().print("generic ");
        super.doFilter(request, response, chain);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws IOException, ServletException {
        PrintWriter out = response.getWriter(), loud = new Loud(out);
        HttpServletRequest asking = new HttpServletRequestWrapper(request) {
            @Override public HttpSession getSession() { out.print("asked "); return super.getSession(); }
            public String getParameter(int index) { return "at" + index; }
            @Override public String getParameter(String name) { return getParameter(name.length()); }
        };
        HttpServletResponse answering = new HttpServletResponseWrapper(response) {
            @Override public PrintWriter getWriter() { return loud; }
            @Override public void sendError(int status) { out.print("error" + status + " "); }
            @Override public void sendError(int status, String message) { out.print("message " + message + " "); }
            public void setStatus(String status) { out.print("never"); }
        };
        asking.getSession(false);
        asking.getSession();
        answering.sendError(404);
        new HttpServletResponseWrapper(answering).sendError(405);
        new HttpServletResponseWrapper(answering).sendError(406, null);
        answering.setStatus(200);
        Numbered numbered = new Numbered();
        ServletOutputStream stream = numbered;
        stream.print(1);
        stream.print(2L);
        stream.print(3.0);
        stream.println('c');
        stream.write("d".getBytes());
        out.print(numbered.kept + " ");
        super.doFilter(asking, answering, chain);
    }
}
