/** The `keydown` listener of a tab list: the arrows, Home and End focus a tab and choose it. */
export function onTabKey(event: KeyboardEvent): void {
  const list = event.currentTarget as HTMLElement;
  const tabs = [...list.querySelectorAll('button')];
  const index = tabs.indexOf(event.target as HTMLButtonElement);
  const step = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
  const next = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: -1 }[event.key];
  if (next === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  const tab = tabs.at(next % tabs.length);
  tab?.focus();
  tab?.click();
}
