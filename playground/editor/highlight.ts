import { monaco } from "./monaco";

// Monaco's grammar calls every lower-case name an identifier and every operator a delimiter. The docs colour calls,
// constants and operators, so this grammar tells them apart. It replaces the built-in ones for TypeScript and JavaScript.

const KEYWORDS =
  /(?:abstract|as|async|await|break|case|catch|class|const|continue|declare|default|delete|do|else|enum|export|extends|finally|for|from|function|if|implements|import|in|instanceof|interface|keyof|let|namespace|new|of|readonly|return|satisfies|static|switch|throw|try|type|typeof|var|void|while|yield)\b(?!\??:)/;

const GRAMMAR: monaco.languages.IMonarchLanguage = {
  defaultToken: "",
  tokenizer: {
    root: [
      [/\/\/.*/, "comment"],
      [/\/\*/, "comment", "@comment"],
      [/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, "string"],
      [/`/, "string", "@template"],
      [/\/(?![\s*/])(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+\/[a-z]*(?=\s*([.,;)\]}]|$))/, "regexp"],
      [/(\.)([\w$]+)(?=\s*(?:<[^<>()]*>)?\()/, ["", "call"]],
      [/\.\.\./, "keyword"],
      [/\.[A-Za-z_$][\w$]*/, ""],
      [/(const)(\s+)([\w$]+)/, ["keyword", "", "constant"]],
      [/(type|interface|class|enum)(\s+)([A-Z][\w$]*)/, ["keyword", "", "type"]],
      [/(?:true|false|null|undefined|NaN|Infinity|this)\b/, "constant"],
      [KEYWORDS, "keyword"],
      [/[A-Za-z_$][\w$]*(?=\()/, "call"],
      [/[A-Z][A-Z\d_]+\b(?!:)/, "constant"],
      [/[A-Za-z_$][\w$]*/, ""],
      [/\d[\w.]*/, "number"],
      [/[=!<>&|+\-*/%?]+/, "keyword"],
    ],
    comment: [
      [/.*?\*\//, "comment", "@pop"],
      [/.+/, "comment"],
    ],
    template: [
      [/`/, "string", "@pop"],
      [/(?:[^`\\]|\\.?)+/, "string"],
    ],
  },
};

for (const language of ["typescript", "javascript"]) monaco.languages.setMonarchTokensProvider(language, GRAMMAR);
