// resvg writes any SVG back out "flat": an element a line, with no CSS, text, <use> or units, and only absolute paths.
// That is so regular that splitting lines reads it, several times as fast as an XML parser.

export interface FlatNode {
  name: string;

  attributes: Record<string, string>;
  children: FlatNode[];
}

const ATTRIBUTE = / ([\w:-]+)="(.*?)"(?= [\w:-]+="|\/?>$)/g;

export function readFlatSvg(text: string): FlatNode {
  const open: FlatNode[] = [{ name: '', attributes: {}, children: [] }];
  for (const line of text.split(/>\n */)) {
    if (line.startsWith('</')) open.pop();
    else if (line) {
      const node: FlatNode = { name: /\w+/.exec(line)![0], attributes: {}, children: [] };
      for (const [, name, value] of `${line}>`.matchAll(ATTRIBUTE)) node.attributes[name!] = value!;
      open.at(-1)!.children.push(node);
      if (!line.endsWith('/')) open.push(node);
    }
  }
  return open[0]!.children[0]!;
}

export function writeFlatSvg({ name, attributes, children }: FlatNode): string {
  let text = `<${name}`;
  // resvg leaves these characters bare in an id.
  for (const key in attributes) text += ` ${key}="${attributes[key]!.replace(/[&<"]/g, '_')}"`;
  return `${text}>${children.map(writeFlatSvg).join('')}</${name}>`;
}

export function definitionsOf(root: FlatNode): FlatNode[] {
  return root.children.find(({ name }) => name === 'defs')!.children;
}

/** The definitions by the `url(#id)` that refers to them. */
export function referencesOf(root: FlatNode): Map<string, FlatNode> {
  return new Map(definitionsOf(root).map((node) => [`url(#${node.attributes.id})`, node]));
}
