// resvg writes any SVG back out "flat": an element a line, with no CSS, text, <use> or units, and only absolute paths.
// That is so regular that splitting lines reads it, several times as fast as an XML parser.

export interface SimpleNode {
  name: string;

  attributes: Record<string, string>;
  children: SimpleNode[];
}

const ATTRIBUTE = / ([\w:-]+)="(.*?)"(?= [\w:-]+="|\/?>$)/g;

export function readSimpleSvg(text: string): SimpleNode {
  const open: SimpleNode[] = [{ name: '', attributes: {}, children: [] }];
  for (const line of text.split(/>\n */)) {
    if (line.startsWith('</')) open.pop();
    else if (line) {
      const node: SimpleNode = { name: /\w+/.exec(line)![0], attributes: {}, children: [] };
      for (const [, name, value] of `${line}>`.matchAll(ATTRIBUTE)) node.attributes[name!] = value!;
      open.at(-1)!.children.push(node);
      if (!line.endsWith('/')) open.push(node);
    }
  }
  return open[0]!.children[0]!;
}

export function writeSimpleSvg({ name, attributes, children }: SimpleNode): string {
  let text = `<${name}`;
  // resvg leaves these characters bare in an id.
  for (const key in attributes) text += ` ${key}="${attributes[key]!.replace(/[&<"]/g, '_')}"`;
  return `${text}>${children.map(writeSimpleSvg).join('')}</${name}>`;
}

export function definitionsOf(root: SimpleNode): SimpleNode[] {
  return root.children.find(({ name }) => name === 'defs')!.children;
}

/** The definitions by the `url(#id)` that refers to them. */
export function referencesOf(root: SimpleNode): Map<string, SimpleNode> {
  return new Map(definitionsOf(root).map((node) => [`url(#${node.attributes.id})`, node]));
}
