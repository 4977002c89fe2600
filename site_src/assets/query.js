// Reading what a visitor types into the look-up.

// A number is ±digits × 10^place, with no leading zeros; `whole` means typed as an integer.
function number(text) {
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/.exec(text);
  if (!match || !(match[2] || match[3])) return null;
  const fraction = match[3] ?? "";
  return {
    negative: match[1] === "-",
    digits: (match[2] + fraction).replace(/^0+(?=\d)/, ""),
    place: Number(match[4] ?? 0) - fraction.length,
    whole: !fraction && !match[4],
  };
}

function tidy(text) {
  return text
    .toLowerCase()
    .replace(/10([⁻⁰¹²³⁴-⁹]+)/g, "10^$1")
    .normalize("NFKC")
    .replace(/[−‐-―]/g, "-")
    .replace(/\.{3,}/g, "")
    .replace(/\s*[×x*·]\s*10\^[({]?([+-]?\d+)[)}]?/g, "e$1")
    .replace(/-\s+/g, "-")
    .replace(/^[\s[({,;]+|[\s\])},;]+$/g, "");
}

// Every way to read the text: "17,731" is one number or two, and "801,977" may be a decimal.
export function readings(text) {
  const typed = tidy(text);
  const index = /^(?:n\s*=\s*|(?:α|γ|a|alpha|gamma)\s*[(_]?\s*)(\d[\d,_]*)$/.exec(typed);
  if (index) return { index: BigInt(index[1].replace(/[,_]/g, "")), numbers: [] };
  const grouped = /^[+-]?\d{1,3}([,_' ]\d{3})+(\.\d*)?$/.test(typed);
  const spellings = new Set([typed.replace(/\\?\s+/g, "")]);
  if (grouped) spellings.add(typed.replace(/[,_' ]/g, ""));
  if (/^[+-]?\d+,\d+(e[+-]?\d+)?$/.test(typed)) spellings.add(typed.replace(",", "."));
  const run = typed.split(/[\s,;]+/).map(number);
  return {
    run: run.length > 1 && run.every((term) => term?.whole) ? run : null,
    numbers: [...spellings].map(number).filter(Boolean),
  };
}
