import { type Awaitable, HttpServlet, type HttpServletRequest, type HttpServletResponse } from '@nodelet/servlet-api';
import { Product } from './Product.js';

export class CatalogServlet extends HttpServlet {
  private readonly products: Product[] = [];

  override init(): void {
    for (let id = 1; id <= 30; id++)
      this.products.push(new Product(id, `Product number ${id}`, id % 3 === 0 ? 'Smith & Sons' : 'Acme'));
  }

  protected override doGet(request: HttpServletRequest, response: HttpServletResponse): Awaitable {
    request.setAttribute('products', this.products);
    return request.getRequestDispatcher('/WEB-INF/catalog.jsp')!.forward(request, response);
  }
}
