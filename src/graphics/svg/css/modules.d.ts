/** The parser alone leaves out css-tree's grammar data, which is most of its size. */
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
