import {
  HttpServlet,
  type HttpServletRequest,
  type HttpServletResponse,
  MultipartConfig,
  WebServlet,
} from '@nodelet/servlet-api';

const block = new Uint8Array(65536);
const BLOCKS_IN_A_GIB = 16384;

/** Reads all that a request has, and answers how much that was. */
@WebServlet(['/hello', '/read'])
@MultipartConfig
export class Read extends HttpServlet {
  override service(request: HttpServletRequest, response: HttpServletResponse): void {
    let total = request.getParameterMap().size + (request.getCookies()?.length ?? 0);
    const parts = request.getContentType()?.startsWith('multipart/') ? request.getParts() : [request];
    for (const part of parts) {
      for (let input = part.getInputStream(), count; (count = input.read(block)) !== -1;) total += count;
    }
    response.getWriter().print(total);
  }
}

@WebServlet('/paced')
export class Paced extends HttpServlet {
  override async doGet(_request: HttpServletRequest, response: HttpServletResponse): Promise<void> {
    const out = response.getOutputStream();
    for (let i = 0; i < BLOCKS_IN_A_GIB; i++) {
      out.write(block);
      await out.drain();
    }
  }
}

@WebServlet('/at-once')
export class AtOnce extends HttpServlet {
  override doGet(_request: HttpServletRequest, response: HttpServletResponse): void {
    for (let i = 0; i < BLOCKS_IN_A_GIB; i++) response.getOutputStream().write(block);
  }
}
