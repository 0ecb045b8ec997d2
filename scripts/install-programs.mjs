// Installs, from Debian, the programs that `npm run test:full` needs. Where it cannot, it says which are missing.
import { aptInstall, canUseApt, findProgram } from './programs.mjs';

const PACKAGES_BY_PROGRAM = {
  chromium: ['chromium'],
  'firefox-esr': ['firefox-esr'],
  gs: ['ghostscript'],
  inkscape: ['inkscape'],
  localc: ['libreoffice-calc'],
  pdftocairo: ['poppler-utils'],
  qpdf: ['qpdf'],
  'rsvg-convert': ['librsvg2-bin'],
  unzip: ['unzip'],
  WebKitWebDriver: ['webkit2gtk-driver'],
  'xvfb-run': ['xvfb', 'xauth'],
};
const FONTS = ['fonts-dejavu-core', 'fonts-liberation'];

const missing = Object.entries(PACKAGES_BY_PROGRAM).flatMap(([program, packages]) =>
  findProgram(program) ? [] : packages,
);
if (missing.length > 0) {
  if (canUseApt) aptInstall(...missing, ...FONTS);
  else console.warn(`Some tests need these Debian packages, or their equivalents: ${missing.join(' ')}`);
}
