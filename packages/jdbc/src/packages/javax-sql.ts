export { DataSource } from '../objects/data-source.js';
