/**
 * Left alone, Rollup makes a chunk for each set of entries that share a module, and a page fetches a score of tiny
 * files that gzip badly. The modules of each group nearly always load together.
 */
const GROUPS = {
  errors: [/\/common\/(errors|phrases?)\.js$/, /\/pool\/failure\.js$/],
  pool: [
    /\/codecs\/(base64|bytes)\.js$/,
    /build:workers-version$/,
    /\/pool\/(?!expose|create-pool|function-source)[\w-]+\.js$/,
    /\/(common\/(addresses|address-phrases|lower-bound|time-slices|timers|signals)|api\/source|locales\/wordings)\.js$/,
  ],
  element: [
    /\/components\/internal\/(element|jobs|controls|dropzone|form|upload)\/(?!download-button|menu|password-view|write-rows|post|answer)/,

    /\/node_modules\/(lit-element|@lit\/reactive-element|tslib)\//,
    /\/node_modules\/lit-html\/(lit-html|directive|directive-helpers|directives\/(live|repeat))\.js$/,
  ],
  'sheet-dropzone': [
    /\/components\/sheet-dropzone\/(?!define|options-view|submission|rows-view|unfinished-work)/,
    /\/sheet\/import\/rows\/(?!phrases|row-warnings)/,
  ],
  sheets: [/\/components\/internal\/workbook-view\//, /\/components\/internal\/grid\/(?!editor)/],
};

/** The sheet model, and what else reading needs on the page. */
function isUsedByReader(id, getModuleInfo) {
  const users = new Set([id]);
  for (const user of users) {
    if (/[/\\]api[/\\]read-workbook\.js$/.test(user)) return true;
    for (const importer of getModuleInfo(user).importers) users.add(importer);
  }
  return false;
}

export function chunkOf(id, { getModuleInfo }) {
  const path = id.replaceAll('\\', '/');
  const group = Object.keys(GROUPS).find((name) => GROUPS[name].some((pattern) => pattern.test(path)));
  return group ?? (isUsedByReader(id, getModuleInfo) ? 'workbook' : undefined);
}
