import { setJavaPackage } from '@nodelet/java/internal/lang';
import type { ServletContext } from '@nodelet/servlet-api';
import { ExpressionFactory } from './el.js';

export class JspEngineInfo {
  getSpecificationVersion(): string {
    return '3.1';
  }
}

export class JspApplicationContext {
  getExpressionFactory(): ExpressionFactory {
    return ExpressionFactory.newInstance();
  }
}

export class JspFactory {
  static getDefaultFactory(): JspFactory {
    return DEFAULT_FACTORY;
  }

  getEngineInfo(): JspEngineInfo {
    return new JspEngineInfo();
  }

  getJspApplicationContext(_context: ServletContext): JspApplicationContext {
    return new JspApplicationContext();
  }
}

const DEFAULT_FACTORY = new JspFactory();

setJavaPackage('jakarta.servlet.jsp', { JspApplicationContext, JspEngineInfo, JspFactory });
