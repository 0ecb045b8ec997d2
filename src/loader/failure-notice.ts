// The translations are among the files that could not be loaded, so this has its own.
const WORDS: Record<string, [message: string, again: string]> = {
  en: ['This part of the page could not be loaded. Check the connection.', 'Try again'],
  de: ['Dieser Teil der Seite konnte nicht geladen werden. Prüfen Sie die Verbindung.', 'Erneut versuchen'],
  es: ['No se pudo cargar esta parte de la página. Compruebe la conexión.', 'Reintentar'],
  fr: ['Cette partie de la page n’a pas pu être chargée. Vérifiez la connexion.', 'Réessayer'],
  ja: ['ページのこの部分を読み込めませんでした。接続を確認してください。', '再試行'],
  ar: ['تعذّر تحميل هذا الجزء من الصفحة. يُرجى التحقق من الاتصال.', 'إعادة المحاولة'],
};

/** Says inside a tag that its script is missing, and gives the notice, for removing it. */
export function showFailure(element: Element, retry: () => void): Element {
  const lang = element.closest('[lang]')?.getAttribute('lang')?.slice(0, 2).toLowerCase() ?? '';
  const [message, again] = WORDS[lang] ?? WORDS.en!;
  const notice = document.createElement('p');
  notice.setAttribute('role', 'alert');
  notice.append(
    `${message} `,
    Object.assign(document.createElement('button'), { type: 'button', textContent: again, onclick: retry }),
  );
  element.append(notice);
  const detail = { code: 'network', message };
  element.dispatchEvent(new CustomEvent('bobbin-error', { detail, bubbles: true, composed: true }));
  return notice;
}
