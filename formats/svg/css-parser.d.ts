// The parser alone leaves out the tables of CSS syntax, which are most of css-tree. Its types lack this entry.
declare module 'css-tree/parser' {
  const parse: typeof import('css-tree').parse;
  export default parse;
}
