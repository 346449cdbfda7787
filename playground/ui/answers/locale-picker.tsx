import { Languages } from "lucide-react";
import { memo, type ReactElement, useDeferredValue } from "react";
import { IconSelect } from "../controls/select";
import type { PlaygroundState } from "../state/use-playground-state";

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

type LocalePickerProps = { locales: string; value: string | undefined; edit: PlaygroundState["edit"] };

/** Sixty options, which need not be drawn again at each keystroke. */
export const LocalePicker = memo(function LocalePicker({ locales, value, edit }: LocalePickerProps): ReactElement {
  // Looking up their names takes as long as drawing the rest of the page, so it comes second.
  const named = useDeferredValue(true, false);
  const options = locales.split(",").map((locale): [string, string] => [locale, named ? languageName(locale) : locale]);
  return (
    <IconSelect<string | undefined>
      icon={<Languages aria-hidden />}
      chosen={value}
      label="Locale of the messages"
      value={value}
      options={[[undefined, "Default locale"], ...options]}
      onChange={(locale) => edit((latest) => ({ ...latest, locale }))}
    />
  );
});
