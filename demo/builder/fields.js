// Form fields for the attributes that custom-elements.json lists.

function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A description's text, with what is between backticks as code. */
export const described = (text = '') =>
  text.split('`').map((part, index) => (index % 2 ? create('code', {}, part) : part));

/** The values of a type such as `'file' | 'json' | undefined`. Any other type has none. */
function choicesOf(type) {
  const members = type.split('|').map((member) => member.trim());
  const choices = members.filter((member) => member && member !== 'undefined');
  return choices.every((choice) => /^'.*'$/.test(choice)) ? choices.map((choice) => choice.slice(1, -1)) : [];
}

function controlFor(type) {
  if (type === 'boolean') return create('input', { type: 'checkbox' });
  const choices = choicesOf(type);
  if (choices.length === 0) return create('input', { type: 'text', spellcheck: false, autocapitalize: 'off' });
  return create('select', {}, new Option('Default', ''), ...choices.map((choice) => new Option(choice)));
}

/** `value` is the attribute's text, or `true` for one that is only present. */
export function fieldFor({ name, type, description }, value) {
  const id = `attribute-${name}`;
  const control = Object.assign(controlFor(type?.text ?? ''), { id });
  control.dataset.attribute = name;
  control.setAttribute('aria-describedby', `${id}-hint`);
  if (control.type === 'checkbox') control.checked = value === true;
  else control.value = value ?? '';
  return create(
    'div',
    { className: control.type === 'checkbox' ? 'field switch' : 'field' },
    create('label', { htmlFor: id }, create('code', {}, name)),
    control,
    create('p', { id: `${id}-hint`, className: 'hint' }, ...described(description)),
  );
}

/** The attributes that are set in the fields below `container`. */
export function valuesIn(container) {
  const entries = [...container.querySelectorAll('[data-attribute]')].map((control) => [
    control.dataset.attribute,
    control.type === 'checkbox' ? control.checked : control.value.trim(),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}
