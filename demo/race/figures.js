const decimal = (number, digits) =>
  number.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const count = (number) => decimal(number, 0);

export const duration = (ms) => (Math.round(ms) < 1000 ? `${count(ms)} ms` : `${decimal(ms / 1000, 2)} s`);

export function verdict(results) {
  const [winner, loser] = [...results].sort((a, b) => a.time - b.time);
  if (winner.values !== loser.values || winner.checksum !== loser.checksum) {
    return 'The two readers found different values, so these times cannot be compared.';
  }
  return `${winner.name} was ${decimal(loser.time / winner.time, 1)} times as fast on this device. Both read the same values.`;
}
