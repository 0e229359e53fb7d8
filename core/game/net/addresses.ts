/** IPv4 addresses as the engine numbers them: the first part is the lowest byte. */

function partsOf(address: number): number[] {
  return [0, 8, 16, 24].map((shift) => (address >>> shift) & 255);
}

export function addressText(address: number): string {
  return partsOf(address).join(".");
}

export function addressOf(text: string): number {
  const parts = text.split(".");
  if (parts.length !== 4 || !parts.every((part) => /^\d{1,3}$/.test(part) && Number(part) < 256)) {
    throw new Error(`"${text}" is not an IPv4 address`);
  }
  return parts.reduceRight((address, part) => address * 256 + Number(part), 0);
}

function reversed(address: number): number {
  return partsOf(address).reduce((number, part) => number * 256 + part, 0);
}

/** Those of the subnet that do not end in 0 or 255. */
export function subnetOf(address: number, maskBits: number): number[] {
  if (maskBits >= 32) return [address];
  if (maskBits < 16) throw new Error(`a subnet of ${maskBits} bits has too many addresses to list`);
  const size = 2 ** (32 - maskBits);
  const first = reversed(address) - reversed(address) % size;
  return Array.from({ length: size }, (_, i) => first + i)
    .filter((host) => host % 256 !== 0 && host % 256 !== 255)
    .map(reversed);
}
