import { docsPages, pageMarkdown } from "../docs/source.server";

export async function loader(): Promise<Response> {
  return new Response((await Promise.all(docsPages().map(pageMarkdown))).join("\n\n"));
}
