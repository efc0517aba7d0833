export { append } from '../source/multimap.js';
