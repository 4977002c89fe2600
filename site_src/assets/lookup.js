// Searching the index that generator/gammaseq/site/lookup.py writes and describes.

const signed = (text) => ({ negative: text[0] === "-", digits: text.replace("-", "") });

function entry([n, alpha, length, residue, gamma, exponent]) {
  return {
    n,
    residue,
    alpha: { ...signed(alpha), exponent: length - 1 },
    gamma: { ...signed(gamma), exponent },
  };
}

// How `typed` arises from the leading digits in `value`: rounded, truncated, or not at all.
export function agreement(typed, value) {
  if (typed.digits === "0" || value.digits === "0") {
    return typed.digits === value.digits ? "exactly" : null;
  }
  const kept = value.exponent + 1 - typed.place;
  if (kept < 0) return null;
  if (kept >= value.digits.length) {
    const agrees = kept === typed.digits.length && typed.digits.startsWith(value.digits);
    return agrees ? "leading" : null;
  }
  const down = BigInt(value.digits.slice(0, kept));
  const nearest = down + (value.digits[kept] >= "5" ? 1n : 0n);
  if (String(nearest) === typed.digits) return "rounded";
  return String(down) === typed.digits ? "truncated" : null;
}

export class Index {
  #shards = new Map();

  constructor(settings) {
    this.settings = settings;
  }

  #shard(number) {
    if (!(number >= 0 && number < this.settings.shards)) return [];
    if (!this.#shards.has(number)) {
      const loading = fetch(`index/${number}.json`).then(async (response) => {
        if (!response.ok) throw new Error(`status ${response.status}`);
        return (await response.json()).map(entry);
      });
      loading.catch(() => this.#shards.delete(number));
      this.#shards.set(number, loading);
    }
    return this.#shards.get(number);
  }

  // The entries whose αₙ could have about this many digits.
  async near(length) {
    const sizes = [Math.max(length - 1, 0), Math.max(length + 1, 0)];
    const numbers = new Set(sizes.map((size) => Math.floor(size / this.settings.width)));
    return (await Promise.all([...numbers].map((number) => this.#shard(number)))).flat();
  }

  // The entries with |αₙ| equal to the size of an integer.
  async integer({ digits }) {
    const candidates = (await this.near(digits.length)).filter(
      ({ alpha }) => alpha.exponent === digits.length - 1 && digits.startsWith(alpha.digits),
    );
    if (!candidates.length) return [];
    const residue = String(BigInt(digits) % BigInt(this.settings.modulus));
    return candidates.filter((each) => each.residue === residue);
  }

  // Each stretch of consecutive entries with the sizes of these integers.
  async run(terms) {
    let stretches = (await this.integer(terms[0])).map((first) => [first]);
    for (const term of terms.slice(1)) {
      if (!stretches.length) break;
      const next = await this.integer(term);
      stretches = stretches.filter((stretch) => {
        const found = next.find(({ n }) => n === stretch.at(-1).n + 1);
        return found && stretch.push(found);
      });
    }
    return stretches;
  }
}
