import type { LoaderFunctionArgs } from "react-router";
import { docsPages, pageMarkdown } from "../docs/source.server";

export async function loader({ params }: LoaderFunctionArgs): Promise<Response> {
  const page = docsPages().find(({ slug }) => `${slug || "index"}.md` === params["*"]);
  return page ? new Response(await pageMarkdown(page)) : new Response("Not found", { status: 404 });
}
