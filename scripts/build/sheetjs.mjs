/**
 * Corrections to the bundled SheetJS, where it changes values or never returns. Each is `[find, replacement]`, and the
 * build fails if SheetJS no longer holds the text to find.
 */
const CORRECTIONS = {
  'Its remarks would land among a command’s output': [[/\bconsole\.(log|warn|error)\(/g, 'void (']],
  'Byte strings come already encoded in their code page, which the file names': [
    ["if(typeof $cptable !== 'undefined' && current_ansi == 874)", 'if(false)'],
    ['val = val.replace(/[^\\x00-\\x7F]/g, "_");', ''],
    ['writeuint16(b8 ? 0x04b0 : 0x04E4)', 'writeuint16(b8 ? 0x04b0 : opts.fileCodepage)'],
    ['o.cellXfs = [{numFmtId: 0}];', 'write_biff_rec(ba, 0x0042, writeuint16(o.fileCodepage)); $&'],
  ],
  'Binary formats: very small numbers changed, and those just below a power of two': [
    [
      /function write_double_le\(.*\{/,
      '$& var bytes = new DataView(new ArrayBuffer(8)); bytes.setFloat64(0, v, true); for(var n = 0; n < 8; ++n) b[idx + n] = bytes.getUint8(n); return;',
    ],
  ],
  'xls: a string longer than a record never finished': [
    [
      /var strs = \[\];\s+for\(var j = 0; j < sst\.length; \+\+j\) strs\[j\] = write_XLUnicodeRichExtendedString\(sst\[j\], opts\);/,
      `var strs = [];
      for (var item of sst) {
        var whole = write_XLUnicodeRichExtendedString(item, opts);
        if (whole.length <= 8224) { strs.push(whole); continue; }
        // Each full part leaves no room in its record, so the next starts one, with the flag for wide characters.
        strs.push(whole.slice(0, 8223));
        for (var at = 8223; at < whole.length; at += 8222) strs.push(bconcat([s2a("\\x01"), whole.slice(at, at + 8222)]));
      }`,
    ],
  ],
  'xls: a record holds 1,026 merges': [
    [
      "if(b8 && (ws['!merges']||[]).length) write_biff_rec(ba, 0x00e5 /* MergeCells */, write_MergeCells(ws['!merges']));",
      "if(b8) for(var m = 0; m < ws['!merges'].length; m += 1026) write_biff_rec(ba, 0x00e5, write_MergeCells(ws['!merges'].slice(m, m + 1026)));",
    ],
  ],
  'Excel 3 to 5 have column widths too': [
    ['if(b8) write_ws_cols_biff8(', 'write_ws_cols_biff8('],
    ['write_ws_biff2(body,', "if(o.biff > 2) write_ws_cols_biff8(body, wb.Sheets[wb.SheetNames[idx]]['!cols']); $&"],
  ],
  'wk3: numbers below 1 gained 1, and negative ones were read 65,535 times too large': [
    ['e = Math.log2(v) | 0;', 'e = Math.floor(Math.log2(v)); if(2 ** e > v) e--;'],
    ['v /= Math.pow(2, e-31);', 'v = v / 2 ** e * 2 ** 31;'],
    [
      '(1 - s*2) * (v2 * Math.pow(2, e+32) + v1 * Math.pow(2, e))',
      '(s ? -1 : 1) * (v2 / 2 ** 31 + v1 / 2 ** 63) * 2 ** (e + 63)',
    ],
  ],
  'Numbers: negative numbers became 0, and decimals were inexact': [
    [
      /var exp = Math\.floor\(value == 0 \? 0 : Math\.LOG10E[^]*?buf\[offset \+ i\] = mantissa & 255;/,
      `var [digits, power] = Math.abs(value).toExponential().replace(".", "").split("e");
      var exp = 6176 + Number(power) - (digits.length - 1);
      buf[offset + 15] |= exp >> 7;
      buf[offset + 14] |= (exp & 127) << 1;
      for (var i = 0, rest = BigInt(digits); rest > 0; ++i, rest >>= BigInt(8)) buf[offset + i] = Number(rest & BigInt(255));`,
    ],
    [
      /var mantissa = buf\[offset \+ 14\] & 1;[^]*?Math\.pow\(10, exp - 6176\);/,
      `var mantissa = BigInt(buf[offset + 14] & 1);
      for (var j = offset + 13; j >= offset; --j) mantissa = mantissa * BigInt(256) + BigInt(buf[j]);
      return Number((buf[offset + 15] & 128 ? -mantissa : mantissa) + "e" + (exp - 6176));`,
    ],
  ],
  'Numbers: each string was searched for in a list of all': [
    ['var isst = lut.sst.indexOf(s);', 'var isst = (lut.indexes ??= new Map()).get(s) ?? -1;'],
    ['lut.sst[isst = lut.sst.length] = s;', '{ $& lut.indexes.set(s, isst); }'],
  ],
  'SYLK: quotes were left out': [
    ['String(cell.v)).replace(/"/g,"").replace(/;/g, ";;")', 'String(cell.v)).replace(/;/g, ";;")'],
  ],
  'ODS: number formats were garbled': [['write_number_format_ods(c.z, "N" + nfi)', 'wb.numberStyle(c.z, "N" + nfi)']],
  'ODS: hidden sheets and columns were shown': [
    [
      `'" table:style-name="ta1">\\n'`,
      `'" table:style-name="' + (wb.Workbook.Sheets[i].Hidden ? "hidden" : "ta1") + '">\\n'`,
    ],
    [
      `o.push('  <style:style style:name="ta1"`,
      `o.push('<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>'); $&`,
    ],
    [`'></table:table-column>\\n'`, `(ws["!cols"][C]?.hidden ? ' table:visibility="collapse"' : '') + $&`],
  ],
  'ODS: errors, times and tabs were lost, so each cell brings the attributes that hold its value': [
    ['var text_p = write_text_p(textp);', 'if(cell.odsValue) ct = { ...spans, ...cell.odsValue }; $&'],
    ['if(!cell) { o.push(null_cell_xml); continue; }', 'var spans = { ...ct }; $&'],
  ],
  'wk3: LibreOffice took 0 for an empty cell': [
    [/(if\(v == 0\) \{\s+o\.write_shift\(4, 0\);\s+o\.write_shift\(4, 0\);\s+o\.write_shift\(2,) 0xFFFF/, '$1 0'],
  ],
  'Excel 2003 XML counts widths in points, 5.25 to a character': [
    ["if(w) k['ss:Width'] = width2px(p.width);", "if(w) k['ss:Width'] = p.width * 5.25;"],
    [
      'if(csty.Width) csty.wpx = parseInt(csty.Width, 10);',
      'if(csty.Width) csty.width = Math.round(csty.Width / 0.0525) / 100;',
    ],
  ],
  'ODS: the properties were left out': [
    ['write_meta_ods(/*::wb, opts*/)', 'write_meta_ods(wb)'],
    ['o.push(write_meta_ods().replace', 'o.push(write_meta_ods(wb).replace'],
    ['"</meta:generator></office:meta>', '"</meta:generator>" + wb.odsMeta + "</office:meta>'],
  ],
  'ODS: widths in pixels depend on the screen': [['ws["!cols"][C].wpx + "px"', 'colobj.width * 5.25 + "pt"']],
  'ODS: an exponent has its sign unless the file says otherwise': [
    ['parsexmlbool(y["forced-exponent-sign"])', 'y["forced-exponent-sign"] != "false"'],
  ],
  'Excel 2003 XML has no escapes such as _x0041_': [
    ['.replace(coderegex,function(m,c) {return String.fromCharCode(parseInt(c,16));})', ''],
  ],
  'EtherCalc: dates were read as numbers, and spaces and backslashes changed': [
    ['records[ri].trim().split(":")', 'records[ri].replace(/^\\s+|\\r$$/g, "").split(":")'],
    [
      "case 'nl': arr[R][C] = +record[4] ? true : false; break;",
      "$& case 'nd': case 'ndt': case 'nt': arr[R][C] = { t: 'n', v: +record[4], z: { nd: 'yyyy-mm-dd', ndt: 'yyyy-mm-dd hh:mm:ss', nt: 'hh:mm:ss' }[record[3]] }; break;",
    ],
    ["oo[3] = 'nd';", "oo[3] = t % 1 === 0 ? 'nd' : Math.floor(t) === 0 ? 'nt' : 'ndt';"],
    [
      's.replace(/\\\\b/g,"\\\\").replace(/\\\\c/g,":").replace(/\\\\n/g,"\\n")',
      's.replace(/\\\\([bcn])/g, (_, code) => ({ b: "\\\\", c: ":", n: "\\n" })[code])',
    ],
  ],
  'ODS: spaces beside a line end were lost': [
    [
      '.replace(/^ /, "<text:s/>").replace(/ $/, "<text:s/>")',
      '.replace(/(^|>) /g, "$$1<text:s/>").replace(/ (<|$$)/g, "<text:s/>$$1")',
    ],
  ],
  'A damaged length, count or range ran on for billions of steps': [
    // SheetJS reads a little past the end of some sound records.
    [
      /function ReadShift\(.*\{/,
      '$& if(this.l + size > this.length + 65536) throw new Error("A record runs past its end");',
    ],
    [/while\(val\.e >= val\.s\) \{/g, 'val.e = Math.min(val.e, 16383); $&'],
    ['while(target != blob.l) {', 'while(target != blob.l && !isNaN(target - blob.l) && ptgs.length < 65536) {'],
    // Only that a sheet has links is kept, so one cell of each is enough.
    ['for(R=val.rfx.s.r;R<=val.rfx.e.r;++R)', 'val.rfx.e = val.rfx.s; $&'],
    [/for\(rngR = val\[0\]\.s\.r; rngR <= val\[0\]\.e\.r; \+\+rngR\)/g, 'val[0].e = val[0].s; $&'],
  ],
};

export function correctSheetJS(code) {
  for (const [fault, changes] of Object.entries(CORRECTIONS)) {
    for (const [find, replacement] of changes) {
      const corrected = code.replace(find, replacement);
      if (corrected === code) throw new Error(`SheetJS no longer holds ${find} (${fault})`);
      code = corrected;
    }
  }
  return code;
}

export function patchSheetJS() {
  return {
    name: 'patch-sheetjs',
    transform: (code, id) => (/xlsx[\\/]xlsx\.mjs$/.test(id) ? correctSheetJS(code) : null),
  };
}
