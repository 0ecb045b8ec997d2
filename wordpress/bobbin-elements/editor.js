// The block's form: a choice of tag, and a field for each of its attributes. WordPress provides these modules.
(({ blocks, blockEditor, components, element, i18n }, tags) => {
  const { createElement } = element;

  function field(name, { kind, description }, value, onChange) {
    const shared = { key: name, label: name, help: description, onChange };
    return kind === 'switch'
      ? createElement(components.ToggleControl, { ...shared, checked: Boolean(value) })
      : createElement(components.TextControl, { ...shared, value: value ?? '' });
  }

  function Edit({ attributes: { tag, settings }, setAttributes, isSelected }) {
    const choice = createElement(components.SelectControl, {
      label: i18n.__('Element', 'bobbin-elements'),
      value: tag,
      options: Object.keys(tags).map((value) => ({ label: value, value })),
      onChange: (chosen) => setAttributes({ tag: chosen }),
    });
    const fields = Object.entries(tags[tag] ?? {})
      .filter(([name]) => isSelected || settings[name])
      .map(([name, attribute]) =>
        field(name, attribute, settings[name], (value) => setAttributes({ settings: { ...settings, [name]: value } })),
      );
    const form = createElement('div', { style: { width: '100%' } }, choice, fields);
    return createElement(
      'div',
      blockEditor.useBlockProps(),
      createElement(components.Placeholder, { icon: 'media-spreadsheet', label: 'Bobbin' }, form),
    );
  }

  blocks.registerBlockType('bobbin/element', { edit: Edit, save: () => null });
})(window.wp, window.bobbinTags);
