import { phrasebook } from '../../common/phrase.js';

export const say = phrasebook('design', {
  noCatalog: 'Give “catalog”: a design is read against the catalogue that its template came from.',
  notDesign: '“{name}” is not a PDF, SVG, PNG or JPEG. Export the design as PDF or SVG, and try again.',
  otherFormat: '“{name}” is in the format {format}. Open it in the program that made it, and export it as PDF or SVG.',
  convertedInks:
    'A picture or a mix of spot inks on “{panel}” is printed from RGB, and not in its own inks. Where they matter, use a CMYK JPEG or single inks.',
  pdf: '“{name}” is a PDF or Illustrator file. Export the design as SVG, and try again.',
  badPicture: '“{name}” is damaged or cut off. Export it again.',
  noCode:
    'The product could not be told from “{name}”: the template’s square codes are missing or unreadable. Save the whole page with both codes, or choose the product.',
  newerCode:
    'This template was made with a newer release of Bobbin. Download the template again, or choose the product.',
  otherProduct: 'This template is for “{product}”, which the catalogue does not have. Choose the product.',
  otherSize: 'This template is for “{product}” in size “{size}”, which the catalogue does not have. Choose a size.',
  noSize: 'This template for “{product}” does not name its size. Choose the size.',
  severalCodes:
    'The file holds the codes of more than one template. Delete those that do not belong, or choose the product.',
  movedCodes:
    'One of the template’s square codes was moved or resized. Put the design on a new template, or choose the product.',

  noPlacements: '“{product}” has no place for a logo. Add “placements” to it in the catalogue.',
  unknownPlacement: '“{product}” has no placement “{placement}”. Use one of {placements}.',
  placementPanel:
    'The placement “{placement}” is on “{panel}”, but the pattern has no such panel. Correct the catalogue.',
  badPosition: 'Give “position” as numbers of millimetres: x, y and width.',
  badBackground: 'The background “{background}” is not a CSS colour.',
  emptyLogo: '“{name}” has nothing visible on its page.',
  // The phrase that takes this list as its `{panel}` has the first and the last quotation mark.
  panelList: '{first}”, “{second}',
  patternChanged:
    'The pattern has changed since this template was made. Check the design, and move it to a new template if it no longer fits.',
  productChosen:
    'The product was chosen by hand, and the design was placed by its page. Check that it sits right on each panel.',
  oneCode:
    'Only one of the two square codes could be read, so the design may sit a little off. Export the whole page, or save it as SVG.',
  guidesMoved:
    'The guides do not lie where the square codes put them, so the design may sit wrong. Move it to a new template.',
  flatPicture:
    'The design is one flat picture, so guides and pattern lines that were visible in it will be printed. Hide them before exporting, or save as SVG.',
  templateLines:
    'Lines of the template could not be told from the artwork on “{panel}”, and will be printed. Delete them from the design.',
  linkedImage: 'The picture “{file}” on “{panel}” is only linked, and is left out. Embed it, and save again.',
  unreadableImage:
    'A picture on “{panel}” is damaged or of an unsupported kind, and is left out. Embed it as PNG or JPEG.',
  linkedFile: 'Something on “{panel}” comes from another file, “{file}”, and is left out. Embed it, and save again.',
  pictureFormat: 'A picture on “{panel}” is in the format {name}, and is left out. Embed it as PNG or JPEG.',
  html: 'HTML on “{panel}” cannot be printed, and is left out. Turn it into plain text or outlines.',
  meshGradient:
    'A mesh gradient on “{panel}” cannot be printed, and is left out. Turn it into an embedded picture, or use a linear or radial gradient.',
  unknownElement:
    'The element “{name}” on “{panel}” cannot be printed, and is left out. Turn it into paths or an embedded picture.',
  unknownStyle:
    'The style “{name}” cannot be printed, so “{panel}” may not look as it was drawn. Remove it, or turn what it styles into paths or an embedded picture.',
  lowResolution:
    'A picture on “{panel}” has {dpi} dpi, below the {minimum} dpi that printing needs. Use a larger picture, or make it smaller on the page.',
  missingFont: 'The font “{font}” on “{panel}” is not available for printing. Turn the text into outlines.',
  missingFontWithChoice:
    'The font “{font}” on “{panel}” is not available for printing. Turn the text into outlines, or use one of these: {fonts}.',
  placeholderFont:
    'The font “{font}” of a placeholder on “{panel}” is not available for printing. Keep the placeholder as live text, and ask for the font to be added to the catalogue.',
  placeholderFontWithChoice:
    'The font “{font}” of a placeholder on “{panel}” is not available for printing. Keep the placeholder as live text, and use one of these: {fonts}.',
  missingWeight:
    'The font “{font}” on “{panel}” is not available for printing in weight {weight}, so its nearest weight is used. Choose another weight, or ask for this one to be added to the catalogue.',
  missingItalic:
    'The font “{font}” on “{panel}” is not available for printing in italic. Set the text upright, or ask for the italic to be added to the catalogue.',
  missingGlyph:
    'No font that is available for printing has “{characters}”, which a text on “{panel}” needs. Turn that text into outlines.',
  colourGlyph:
    'The coloured characters “{characters}” on “{panel}” cannot be printed as text. Turn them into paths or an embedded picture.',
  emptyPanels: 'The panels “{panel}” are empty. Draw on them, unless they are meant to stay blank.',
  emptyPanel: 'The panel “{panel}” is empty. Draw on it, unless it is meant to stay blank.',
  shortOfBleed:
    'The artwork on “{panel}” stops short of the bleed, so bare fabric may show at the seam. Extend it {bleed} mm beyond the seam.',
  clearOfEdges:
    'The artwork on “{panel}” does not reach the bleed, so the fabric shows around it. For a full background, extend it {bleed} mm beyond the seam.',
  activeContent: 'Scripts or animations were left out of the design, which prints as it looks without them.',
});
