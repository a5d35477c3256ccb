export { useTranslatedPages } from '../sources/translated-pages.js';
