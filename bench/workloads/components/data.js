// The list's page and data, with each row made by a component.
export { data } from '../list/data.js';
