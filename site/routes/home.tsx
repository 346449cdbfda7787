import { HomeLayout } from "fumadocs-ui/layouts/home";
import { type ReactElement, useEffect } from "react";
import { Link, type MetaDescriptor } from "react-router";
import HomeExample from "../../content/home.mdx?collection=home";
import { siteUrl } from "../../playground/ui/site-url";
import { Logo, pageMeta } from "../brand";
import { MDX_COMPONENTS } from "../docs/mdx-components";

const FEATURES = [
  [
    "Docs that run",
    "Each result on these pages was printed by Zod itself when the site was built. Edit any example in place.",
    "/docs/basics/",
    "Start with the basics",
  ],
  [
    "Paste the real file",
    "Missing imports, TSX and inline schemas are fine. So are YAML, .env files and console.log output.",
    "/docs/playground/pasting/",
    "What you can paste",
  ],
  [
    "See why",
    "Which union branch came closest, which keys were stripped, and which Zod version changed the answer.",
    "/docs/playground/results/",
    "Reading results",
  ],
] as const;

export function meta(): MetaDescriptor[] {
  return pageMeta(
    "Zodlab: learn Zod by running it",
    "Zod documentation in which every example runs, and a playground that explains its answers.",
  );
}

export default function Home(): ReactElement {
  useEffect(() => {
    // A zod-playground link whose host was swapped for ours lands here.
    if (new URLSearchParams(location.search).has("appdata")) location.replace(siteUrl(`playground/${location.search}`));
  }, []);
  return (
    <HomeLayout
      nav={{ title: <Logo /> }}
      links={[
        { text: "Docs", url: "/docs/" },
        { text: "Playground", url: "/playground/" },
      ]}
    >
      <div className="mx-auto flex w-full max-w-5xl flex-col gap-10 px-4 py-10 md:py-16">
        <div className="flex flex-col items-center gap-5 text-center">
          <h1 className="text-balance font-semibold text-4xl tracking-tight md:text-6xl">
            Learn Zod by <span className="text-fd-primary">running it</span>
          </h1>
          <p className="max-w-2xl text-balance text-fd-muted-foreground text-lg">
            Docs in which every example is live, and a playground that shows the result, errors, types and JSON Schema
            side by side.
          </p>
          <p className="flex flex-wrap justify-center gap-3">
            <Link className="call-to-action" data-primary to="/docs/basics/">
              Start learning
            </Link>
            <Link className="call-to-action" to="/playground/" reloadDocument>
              Open the playground
            </Link>
          </p>
        </div>
        <div>
          <HomeExample components={MDX_COMPONENTS} />
        </div>
        <div className="grid gap-8 md:grid-cols-3">
          {FEATURES.map(([title, text, url, action]) => (
            <section key={title} className="flex flex-col gap-2">
              <h2 className="font-semibold text-lg">{title}</h2>
              <p className="flex-1 text-fd-muted-foreground">{text}</p>
              <Link className="font-medium text-fd-primary" to={url}>
                {action} →
              </Link>
            </section>
          ))}
        </div>
        <p className="border-t pt-6 text-center text-fd-muted-foreground text-sm">
          Zodlab is an independent project, not Zod's own. Your code runs in your browser and is never uploaded. It is
          built on{" "}
          <a className="underline" href={siteUrl("third-party-licences.txt")}>
            open-source packages
          </a>
          .
        </p>
      </div>
    </HomeLayout>
  );
}
