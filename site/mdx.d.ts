declare module "*.mdx?collection=home" {
  const Content: import("mdx/types").MDXContent;
  export default Content;
}
