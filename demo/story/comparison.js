// Shows the template that was just made beside the pattern that it was made from.
document.getElementById('templates').addEventListener('bobbin-download', ({ detail: { url, filename } }) => {
  const [, product, size] = /^(\w+)-(\w+)/.exec(filename.toLowerCase());
  document.getElementById('pattern-picture').src = `kit/${product}-${size}.svg`;
  document.getElementById('template-picture').src = url;
});
