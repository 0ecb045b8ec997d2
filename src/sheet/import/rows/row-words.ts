// The words by which people mark rows that are not records, in the kit's languages and their neighbours.

const TOTAL =
  '(?:(?:grand|sub|sous|gran|sum)[ -]?)?tota(?:ls?|ux|les?|al)(?: g[eé]n[eé]ral)?|(?:zwischen|gesamt|end)?summe|(?:ins)?gesamt|sum|suma|somme|razem|итого|всего|[合小総总]?[計计]|(?:ال)?(?:مجموع|[إا]جمالي)(?: الكلي| الفرعي)?';
export const IS_TOTAL = new RegExp(`^(?:${TOTAL})\\s*[:：=]?$`, 'iu');
/** `Total shirts`, `Under 12 total`. */
export const HAS_TOTAL = new RegExp(`^(?:${TOTAL})(?!\\p{L})|(?<!\\p{L})(?:${TOTAL})\\s*[:：]?$`, 'iu');

export const MAY_BE_NAME = /^(sum|suma|somme)$/i;

export const UNIT =
  /^(?:[([（].{1,24}[)\]）]|(?:in )?(?:[mckµ]?[mgl]|m[²³23]|t|oz|lbs?|in|ft|yds?|pcs?|pieces|units?|each|ea|stk?\.?|stück|h|hrs?|min|s|sec|days|years|°[cf]|%|\p{Sc}|eur|usd|gbp|chf|jpy|円|個|枚)(?:\/\S{1,6})?|-|einheit|unité|unidad|単位)$/iu;

/** Parts of a team, which no person is called. */
export const SQUAD_HEADING =
  /^(?:subs|substitutes|reserves|bench|starters|goalkeepers|goalies|defenders|midfielders|forwards|strikers|coaches|staff|players|(?:u|under)[ -]?\d\ds?|ersatzspieler|torhüter|rempla[çc]ants|gardiens|suplentes|porteros|控え|البدلاء)\s*:?$/iu;

const NOTE_START =
  /^(?:[*†‡※]|(?:notes?|n\.?b\.?|sources?|hinweis|quelle|remarque|nota|fuente|注|備考|ملاحظة)\s*\d*\s*[:：)])/iu;
const NAME_PARTICLE = /^(?:d[aeiou]s?|de[lnr]|della|v[ao]n|l[aeo]s?|bin|ibn|[ae]l|te[nr]?|y|e|zu)$/;
const SHORTEST_SENTENCE = 4;

/** Whether a text reads as a remark, and not as a name. */
export function isRemark(text: string): boolean {
  const words = text.split(/\s+/);
  const small = words.filter((word) => /^\p{Ll}/u.test(word) && !NAME_PARTICLE.test(word));
  const isSentence =
    words.length >= SHORTEST_SENTENCE &&
    (/[!?]$|\P{Lu}{3}\.$/u.test(text) || (small.length >= 2 && /^\p{Lu}/u.test(text)));
  return isSentence || NOTE_START.test(text) || text.endsWith('。');
}
