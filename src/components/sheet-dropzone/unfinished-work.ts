import { toFormState } from '../internal/form/kept-file.js';

/** A tab may store five million characters, and a file takes four for every three bytes. */
const LARGEST_FILE = 3 * 2 ** 20;

interface Dropzone extends HTMLElement {
  remember: boolean;
  name?: string;
  form: HTMLFormElement | null;
  formStateRestoreCallback(state: string): void;
}

/**
 * Keeps a dropzone's file and fixes in the tab's storage until they are sent or removed, and takes up what was kept.
 * `report` is told whether the present work could be kept.
 */
export function keepUnfinishedWork(
  element: Dropzone,
  held: () => { file: File; work: unknown } | undefined,
  report: (isKept: boolean) => void,
): void {
  const place = [...(element.getRootNode() as ParentNode).querySelectorAll(element.localName)].indexOf(element);
  const key = `bobbin:work:${location.pathname}${location.search} ${element.id || element.name || place}`;
  const fileKey = `${key} file`;
  let stored: File | undefined;

  const forget = (): void => {
    stored = undefined;
    sessionStorage.removeItem(key);
    sessionStorage.removeItem(fileKey);
  };
  const keep = async (): Promise<void> => {
    const { file, work } = (element.remember && held()) || {};
    if (file !== stored) forget();
    if (!file) return;
    if (file.size > LARGEST_FILE) throw new RangeError();
    if (!stored) {
      const state = await toFormState({ file, work: undefined, isSent: false }, LARGEST_FILE);
      if (file !== held()?.file) return;
      sessionStorage.setItem(fileKey, state as string);
      stored = file;
    }
    sessionStorage.setItem(key, JSON.stringify(work));
  };

  element.addEventListener(
    'bobbin-change',
    () =>
      void keep().then(
        () => report(true),
        () => report(false),
      ),
  );
  try {
    const [file, work] = [sessionStorage.getItem(fileKey), sessionStorage.getItem(key)];
    element.addEventListener('bobbin-upload', forget);
    element.form?.addEventListener('submit', forget);
    if (file && work)
      element.formStateRestoreCallback(
        JSON.stringify({ ...(JSON.parse(file) as object), work: JSON.parse(work) as unknown }),
      );
  } catch {
    // The browser refuses storage, which `report` says once there is work to lose.
  }
}
