import { Moon, Sun } from "lucide-react";
import { useTheme } from "next-themes";
import type { ReactElement } from "react";
import type { MetaDescriptor } from "react-router";
import { headStart } from "../../playground/ui/page/head-start";
import { PlaygroundPage } from "../../playground/ui/page/playground-page";
import { siteUrl } from "../../playground/ui/site-url";
import { Logo, pageMeta } from "../brand";
import { useHydrated } from "../use-hydrated";

if (!import.meta.env.SSR) headStart();

export function meta(): MetaDescriptor[] {
  return pageMeta(
    "Zod playground · Zodlab",
    "Paste a Zod schema and an input. See the result, errors, types and JSON Schema side by side, on any of eleven versions.",
  );
}

function ThemeButton(): ReactElement {
  const { resolvedTheme, setTheme } = useTheme();
  const other = resolvedTheme === "dark" ? "light" : "dark";
  return (
    <button
      type="button"
      className="zl-icon"
      aria-label={`Switch to the ${other} theme`}
      onClick={() => setTheme(other)}
    >
      {other === "dark" ? <Moon /> : <Sun />}
    </button>
  );
}

export default function PlaygroundRoute(): ReactElement {
  const start = (
    <nav className="mr-2 flex items-center gap-4" aria-label="Site">
      <a href={siteUrl("")}>
        <Logo />
      </a>
      <a href={siteUrl("docs/")} className="text-fd-muted-foreground hover:text-fd-foreground">
        Docs
      </a>
    </nav>
  );
  return (
    <main>
      <h1 className="sr-only">Zod playground</h1>
      {useHydrated() ? (
        <PlaygroundPage start={start} end={<ThemeButton />} />
      ) : (
        <div className="zl" data-fill>
          <div className="zl-toolbar min-h-[45px]">{start}</div>
          <p className="zl-empty m-auto">
            Loading the playground… <noscript>It needs JavaScript; the docs do not.</noscript>
          </p>
        </div>
      )}
    </main>
  );
}
