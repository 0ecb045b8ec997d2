import { cutText } from './storable.js';

const MAX_LENGTH = 31;
const FORBIDDEN = /[\\/?*[\]:\p{Cc}\p{Cs}\uFFFE\uFFFF]|^'|'$/gu;
/** Excel keeps this name for its list of tracked changes. */
const RESERVED = 'history';

function legal(name: string): string {
  return cutText(name, MAX_LENGTH).replace(FORBIDDEN, '_') || 'Sheet';
}

/** Names that Excel and LibreOffice accept, all different in any letter case. One that needs no change keeps its own. */
export function legalSheetNames(names: readonly string[]): string[] {
  const taken = new Set([RESERVED]);
  const claim = (name: string): boolean => taken.size < taken.add(name.toLowerCase()).size;
  const kept = names.map((name) => legal(name) === name && claim(name));
  return names.map((name, index) => {
    if (kept[index]) return name;
    let free = legal(name);
    for (let count = 2; !claim(free); count++) {
      free = `${cutText(legal(name), MAX_LENGTH - ` (${count})`.length)} (${count})`;
    }
    return free;
  });
}
