// For site builders that allow no `type="module"`: a classic script may still import one.
const { src } = document.currentScript as HTMLScriptElement;
import(new URL('bobbin.js', src).href).catch(reportError);
