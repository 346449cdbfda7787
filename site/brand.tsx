import type { ReactElement } from "react";
import type { MetaDescriptor } from "react-router";
import { siteUrl } from "../playground/ui/site-url";

export function Logo(): ReactElement {
  return (
    <span className="flex items-center gap-2 font-semibold text-[15px]">
      <img src={siteUrl("favicon.svg")} alt="" width={22} height={22} />
      Zodlab
    </span>
  );
}

export function pageMeta(title: string, description: string): MetaDescriptor[] {
  return [
    { title },
    { name: "description", content: description },
    { property: "og:title", content: title },
    { property: "og:description", content: description },
  ];
}
