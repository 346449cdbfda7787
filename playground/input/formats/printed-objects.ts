import { InputError } from "../reading";

// JavaScript for the objects that Python and the MongoDB shell print as calls.

export const PYTHON_OBJECT = String.raw`\b(?:datetime\.)?(?:datetime|date)\((?:[^()]|\([^()]*\))*\)|\b(?:Decimal|UUID|\w*Url|\w*Path|IPv[46]Address)\((?:'[^']*'|"[^"]*")\)|\bset\(\)|<\w+\.\w+: (?:'[^']*'|-?\d+)>`;

export const MONGO_CALL =
  /\b(?:new )?(ObjectI[dD]|ISODate|NumberLong|Long|NumberInt|Int32|Double|NumberDecimal|Decimal128)\(\s*("[^"]*"|'[^']*'|-?[\d.]+)\s*\)/;

const DATE_PARTS = ["year", "month", "day", "hour", "minute", "second", "microsecond"];
const UTC = /^((datetime\.)?(timezone\.utc|UTC)|<UTC>|tzutc\(\)|TzInfo\((UTC|0)\)|zoneinfo\.ZoneInfo\(key='UTC'\))$/;

export function pythonObject(token: string, at: number): string {
  if (token === "set()") return "new Set()";
  if (token.startsWith("<")) return token.slice(token.indexOf(": ") + 2, -1);
  const inside = token.slice(token.indexOf("(") + 1, -1);
  if (!/^date/.test(token)) return inside;
  const [numbers = "", zone = ""] = inside.replace(/,\s*fold=\d/, "").split(/,\s*tzinfo=/);
  if (zone && !UTC.test(zone))
    throw new InputError("Only a UTC or naive Python datetime can be read. Print it with isoformat().", at);
  const parts = new Map(
    numbers.split(",").map((part, index) => {
      const [, name = DATE_PARTS[index] ?? "", digits] = /^\s*(?:(\w+)=)?(\d+)\s*$/.exec(part) ?? [];
      if (digits === undefined || !DATE_PARTS.includes(name))
        throw new InputError("This Python date cannot be read. Print it with isoformat().", at);
      return [name, Number(digits)];
    }),
  );
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0, micro = 0] = DATE_PARTS.map((name) =>
    parts.get(name),
  );
  return `new Date(${Date.UTC(year, month - 1, day, hour, minute, second, micro / 1000)})`;
}

export function mongoObject(token: string): string {
  const [, name = "", argument = ""] = MONGO_CALL.exec(token) ?? [];
  if (name === "ISODate") return `new Date(${argument})`;
  return /Long|Int|Double/.test(name) ? argument.replace(/["']/g, "") : argument;
}
