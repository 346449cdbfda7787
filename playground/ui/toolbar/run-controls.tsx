import type { ReactElement } from "react";
import { nearestVersion, ZOD_VERSIONS } from "../../zod/versions";
import { Select } from "../parts/select";
import type { Bench } from "../state/use-bench";
import { CompareVersions } from "./compare-versions";
import { SchemaPicker } from "./schema-picker";

let languages: Intl.DisplayNames | undefined;
const languageNames = new Map<string, string>();

/** Zod calls Brazilian Portuguese `ptBR`; its tag is `pt-BR`. */
function languageName(locale: string): string {
  languages ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const tag = /^([a-z]{2,3})([A-Z]{2})?$/.exec(locale)?.slice(1).filter(Boolean).join("-");
  const name = languageNames.get(locale) ?? (tag && languages.of(tag)) ?? locale;
  languageNames.set(locale, name);
  return name === locale ? locale : `${name} (${locale})`;
}

/** What to run, and on which Zod. */
export function RunControls({ bench }: { bench: Bench }): ReactElement {
  const { snippet, edit, run, subject } = bench;
  const locales = run.lastOutline?.locales ?? [];
  return (
    <>
      <SchemaPicker bench={bench} />
      <Select<string | undefined>
        label="Zod version"
        value={snippet.zod && nearestVersion(snippet.zod)}
        options={[
          [undefined, snippet.zod ? "Automatic" : `Zod ${subject.version} (auto)`],
          ...ZOD_VERSIONS.toReversed().map((version): [string, string] => [version, `Zod ${version}`]),
        ]}
        onChange={(zod) => edit((latest) => ({ ...latest, zod }))}
      />
      {locales.length > 0 && (
        <Select<string | undefined>
          label="Locale of the messages"
          value={snippet.locale}
          options={[
            [undefined, "Default locale"],
            ...locales.map((locale): [string, string] => [locale, languageName(locale)]),
          ]}
          onChange={(locale) => edit((latest) => ({ ...latest, locale }))}
        />
      )}
      <CompareVersions bench={bench} />
    </>
  );
}
