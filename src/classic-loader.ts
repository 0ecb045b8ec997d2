// For site builders that allow no `type="module"`: a classic script may still import one.
const { src } = document.currentScript as HTMLScriptElement;
// A query, such as the version that WordPress adds, goes along.
import(new URL(`bobbin.js${new URL(src).search}`, src).href).catch(reportError);
