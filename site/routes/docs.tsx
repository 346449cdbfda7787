import type { Node } from "fumadocs-core/page-tree";
import { type SerializedPageTree, useFumadocsLoader } from "fumadocs-core/source/client";
import { DocsLayout } from "fumadocs-ui/layouts/docs";
import { DocsBody, DocsDescription, DocsPage, DocsTitle } from "fumadocs-ui/layouts/docs/page";
import { FlaskConical } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import {
  type ClientLoaderFunctionArgs,
  type LoaderFunctionArgs,
  type MetaDescriptor,
  useLoaderData,
} from "react-router";
import collections from "../../.source/browser";
import { Logo, pageMeta } from "../brand";
import { CopyMarkdown } from "../docs/copy-markdown";
import { MDX_COMPONENTS } from "../docs/mdx-components";
import { source } from "../docs/source.server";
import { SteadySidebar } from "../docs/steady-sidebar";
import { TypeHover } from "../docs/type-hover";
import { SolvedMark } from "../example/progress";

type PageData = { path: string; slug: string; title: string; description: string; pageTree: SerializedPageTree };

const pages = collections.docs.createClientLoader<{ slug: string }>({
  component: ({ toc, frontmatter, default: Content }, { slug }) => (
    <DocsPage toc={toc}>
      <DocsTitle>{frontmatter.title}</DocsTitle>
      <DocsDescription className="mb-0">{frontmatter.description}</DocsDescription>
      <CopyMarkdown slug={slug} />
      <DocsBody>
        <Content components={MDX_COMPONENTS} />
      </DocsBody>
    </DocsPage>
  ),
});

export async function loader({ params }: LoaderFunctionArgs): Promise<PageData> {
  const page = source.getPage(params["*"]?.split("/").filter(Boolean));
  if (!page) throw new Response("Not found", { status: 404 });
  await pages.preload(page.path);
  const { title, description = "" } = page.data;
  return {
    path: page.path,
    slug: page.slugs.join("/"),
    title,
    description,
    pageTree: await source.serializePageTree(source.getPageTree()),
  };
}

export async function clientLoader({ serverLoader, request }: ClientLoaderFunctionArgs): Promise<PageData> {
  try {
    const data = (await serverLoader()) as PageData;
    await pages.preload(data.path);
    return data;
  } catch (error) {
    if (request.signal.aborted) throw error;
    // Some hosts answer a wrong address with the home page; loading it again would never end.
    if (new URL(request.url).pathname === location.pathname && !history.state?.idx)
      throw new Response("Not found", { status: 404 });
    // The site was deployed again or the network is gone: a whole page comes from the host or the offline cache.
    location.assign(request.url);
    return new Promise(() => undefined);
  }
}

export function meta({ loaderData }: { loaderData?: PageData }): MetaDescriptor[] {
  return loaderData ? pageMeta(`${loaderData.title} · Zodlab`, loaderData.description) : [];
}

function withProgress(nodes: Node[]): Node[] {
  return nodes.map((node) => {
    if (node.type === "folder") return { ...node, children: withProgress(node.children) };
    if (node.type !== "page") return node;
    return {
      ...node,
      name: (
        <>
          {node.name}
          <SolvedMark page={node.url} />
        </>
      ),
    };
  });
}

export default function Docs(): ReactElement {
  const { path, slug, pageTree } = useFumadocsLoader(useLoaderData() as PageData);
  const tree = useMemo(() => ({ ...pageTree, children: withProgress(pageTree.children) }), [pageTree]);
  return (
    <>
      <DocsLayout
        tree={tree}
        nav={{ title: <Logo /> }}
        links={[{ text: "Open the playground", url: "/playground/", icon: <FlaskConical /> }]}
        sidebar={{ prefetch: false }}
      >
        {pages.useContent(path, { slug })}
        <TypeHover />
      </DocsLayout>
      <SteadySidebar />
    </>
  );
}
