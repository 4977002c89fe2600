import { readFileSync } from "node:fs";

const { terms } = JSON.parse(readFileSync("gamma_sequence.json", "utf8"));
const alpha = terms.map((term) => BigInt(term.alpha));
const { n, gamma } = terms.at(-1);
console.log(`${n} ${alpha[n]} ${gamma}`);
