import type { FontBook } from './fonts.js';

const TAG_WITH_FONT = /<[^<>]*font-family[^<>]*>/g;
const FAMILY_ATTRIBUTE = /(\sfont-family\s*=\s*)("[^"]*"|'[^']*')/;
const WEIGHT_AND_SLANT = /\sfont-(?:weight|style)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const FAMILY_DECLARATION = /font-family\s*:((?:&\w+;|&#\w+;|[^;"])*)/g;
const QUOTES = /&(?:quot|apos|#34|#39);|["']/g;

/**
 * resvg finds a font only by its exact family name, and not after a comma. This writes the name of the font that the
 * book chooses in each place. It takes artwork whose styles are on its elements, as extraction leaves them.
 */
export function nameFonts(svg: string, book: FontBook): string {
  function propertiesFor(written: string): [name: string, value: string][] {
    const family = written.replace(QUOTES, '').replaceAll('&amp;', '&');
    const face = book.choose({ family });
    const properties: [string, string][] = [['font-family', face.family.replace(/[<>&"']/g, escapeCharacter)]];
    // A name such as `Barlow-Bold` picks one face, whatever weight the text has.
    if (face !== book.fallback && !family.split(',').some((name) => face.isOfFamily(name))) {
      properties.push(['font-weight', String(face.weight)], ['font-style', face.italic ? 'italic' : 'normal']);
    }
    return properties;
  }

  return svg.replace(TAG_WITH_FONT, (tag) => {
    const styled = tag.replace(FAMILY_DECLARATION, (_, list: string) =>
      propertiesFor(list)
        .map(([name, value]) => `${name}:${value}`)
        .join(';'),
    );
    const list = FAMILY_ATTRIBUTE.exec(styled)?.[2];
    if (list === undefined) return styled;
    const properties = propertiesFor(list);
    const rest = properties.length > 1 ? styled.replace(WEIGHT_AND_SLANT, '') : styled;
    return rest.replace(FAMILY_ATTRIBUTE, () => properties.map(([name, value]) => ` ${name}="${value}"`).join(''));
  });
}

const escapeCharacter = (character: string): string => `&#${character.charCodeAt(0)};`;
