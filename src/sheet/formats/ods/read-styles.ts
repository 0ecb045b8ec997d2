import { cellsOf } from '../sheetjs/from-sheetjs.js';
import { decodeUtf8 } from '../../../codecs/encodings/utf8.js';
import type { XmlCursor } from '../../../codecs/xml/cursor.js';
import { parseBytes } from '../sheetjs/parse.js';

const NUMBER_STYLES = ['number-style', 'currency-style', 'percentage-style', 'date-style', 'time-style', 'text-style'];
const CHARACTERS_PER_UNIT: Record<string, number> = {
  in: 96 / 7,
  cm: 96 / 7 / 2.54,
  mm: 96 / 7 / 25.4,
  pt: 96 / 7 / 72,
};
const MAX_INHERITANCE = 16;
const QUOTED = /\\.|"([^"]*)"/g;

/** SheetJS quotes even what a format shows as it is, as in `dd"/"mm`. */
function unquoted(token: string, text: string | undefined, at: number, code: string): string {
  const isPlain = /^[-: ]+$/.test(text ?? '') || (/^[-/:., ]+$/.test(text ?? '') && /[ymd]/i.test(code[at - 1] ?? ''));
  return isPlain ? text! : token;
}

interface Style {
  parent?: string;
  numberStyle?: string;
  width?: number;
  hidden?: boolean;
}

/** The styles of an OpenDocument file, by name. */
export class OdsStyles {
  /** Whether some cells have a font, fill or border of their own. */
  decorated = false;
  readonly #styles = new Map<string | undefined, Style>();
  readonly #numberStyles = new Map<string, string>();
  readonly #formats = new Map<string | undefined, string>();
  #current: Style = {};
  #isCellStyle = false;

  /** Takes note of the element that the cursor is at. */
  note(cursor: XmlCursor): void {
    if (cursor.opens('style')) {
      const name = cursor.attribute('name') ?? '';
      this.#current = {
        parent: cursor.attribute('parent-style-name'),
        numberStyle: cursor.attribute('data-style-name'),
      };
      this.#isCellStyle = /^ce\d/.test(name);
      this.#styles.set(name, this.#current);
    } else if (cursor.opens('table-column-properties')) {
      const [, length, unit = ''] = /^([\d.]+)(\w+)$/.exec(cursor.attribute('column-width') ?? '') ?? [];
      this.#current.width = Math.round(Number(length) * (CHARACTERS_PER_UNIT[unit] ?? NaN) * 100) / 100 || undefined;
    } else if (cursor.opens('table-properties')) this.#current.hidden = cursor.attribute('display') === 'false';
    else if (cursor.opens('text-properties') || cursor.opens('table-cell-properties'))
      this.decorated ||= this.#isCellStyle;
    else if (NUMBER_STYLES.some((name) => cursor.opens(name))) {
      const [name, start] = [cursor.attribute('name') ?? '', cursor.tagStart];
      cursor.skip();
      this.#numberStyles.set(name, decodeUtf8(cursor.bytes.subarray(start, cursor.position)));
    }
  }

  /** Has SheetJS turn the number styles into format codes, by showing it a sheet with one cell for each. */
  translate(): void {
    const names = [...this.#numberStyles.keys()].filter((name) => /^[\w.-]+$/.test(name));
    const styles = names.map(
      (name, index) =>
        `<style:style style:name="s${index}" style:family="table-cell" style:data-style-name="${name}"/>`,
    );
    const cells = names.map(
      (_, index) =>
        `<table:table-cell table:style-name="s${index}" office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>`,
    );
    const document = `<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:automatic-styles>${[...this.#numberStyles.values(), ...styles].join('')}</office:automatic-styles><office:body><office:spreadsheet>
      <table:table table:name="S"><table:table-row>${cells.join('')}</table:table-row></table:table></office:spreadsheet></office:body></office:document>`;
    try {
      for (const [, index, { z }] of cellsOf(parseBytes(new TextEncoder().encode(document)).Sheets.S!)) {
        if (typeof z === 'string') this.#formats.set(names[index], z.replace(QUOTED, unquoted));
      }
    } catch {
      // The cells still have their values, and the text that the program showed.
    }
  }

  formatOf(name: string | undefined): string | undefined {
    let style = this.#styles.get(name);
    for (let step = 0; style && !style.numberStyle && step < MAX_INHERITANCE; step++)
      style = this.#styles.get(style.parent);
    return this.#formats.get(style?.numberStyle);
  }

  widthOf(name: string | undefined): number | undefined {
    return this.#styles.get(name)?.width;
  }

  isHidden(name: string | undefined): boolean {
    return this.#styles.get(name)?.hidden ?? false;
  }
}
