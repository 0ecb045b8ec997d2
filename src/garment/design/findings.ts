import { warning } from '../../common/errors.js';
import type { Phrase, PhraseValues } from '../../common/phrase.js';
import type { Finding, FindingCode, Severity } from './design.js';
import { say } from './phrases.js';

/** A finding on one panel, or on the whole design, before it is put into words. */
export interface Note {
  code: FindingCode;
  severity: Severity;
  phrase: Parameters<typeof say>[0];
  values?: PhraseValues;
  panel?: string;
}

const WORST_FIRST: Severity[] = ['error', 'warning', 'info'];

export function note(severity: Severity, code: FindingCode, phrase: Note['phrase'], values?: PhraseValues): Note {
  return { code, severity, phrase, values };
}

/** Notes that differ only in their panel become one finding, which lists the panels. */
export function gatherFindings(notes: readonly Note[]): Finding[] {
  const alike = new Map<string, Note & { panels: Set<string> }>();
  for (const each of notes) {
    const key = JSON.stringify([each.phrase, each.values]);
    if (!alike.has(key)) alike.set(key, { ...each, panels: new Set() });
    if (each.panel !== undefined) alike.get(key)!.panels.add(each.panel);
  }
  const findings = [...alike.values()].map(({ code, severity, phrase, values, panel, panels: [...panels] }) => {
    if (panel === undefined) return { ...warning(code, say(phrase, values)), code, severity };
    const list = panels.reduce<string | Phrase>(
      (first, second, at) => (at === 0 ? second : say('panelList', { first, second })),
      '',
    );
    const worded = say(phrase === 'emptyPanel' && panels.length > 1 ? 'emptyPanels' : phrase, {
      ...values,
      panel: list,
    });
    return { ...warning(code, worded), code, severity, panel, panels };
  });
  return findings.sort((a, b) => WORST_FIRST.indexOf(a.severity) - WORST_FIRST.indexOf(b.severity));
}
